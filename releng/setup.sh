# For ./build: installs the packages of test-packages.txt that are missing, and names those that remain so.

is_there() {
  case $1 in
    /*) for file in $1; do [ -e "$file" ] || return 1; done ;;
    lib*.so*) PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -qF "$1" ;;
    *) [ -x "${JAVA_HOME:-/nowhere}/bin/$1" ] || command -v "$1" >/dev/null ;;
  esac
}

# A pattern for the purposes that matter to the command.
wanted='*'

# Sets $missing to the packages' names, and $lacking to a line for each with what needs it.
find_missing() {
  missing= lacking=
  system=$(uname)
  while read -r package proof purpose; do
    case $package in '#'* | '') continue ;; esac
    case $purpose in 'the build' | 'the wheel'* | $wanted) ;; *) continue ;; esac
    # Other systems bring their own screen, fonts and libraries.
    case $system:$proof:$purpose in
      Linux:*) ;;
      *:/* | *:'the workbench tests' | *:'the tests of charts') continue ;;
    esac
    ! is_there "$proof" || continue
    missing="$missing $package"
    lacking="$lacking  $package, for $purpose
"
  done <"$root/releng/test-packages.txt"
}

lacks() {
  case $lacking in *", for $1"*) ;; *) return 1 ;; esac
}

apt_get() {
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get -y -qq --no-install-recommends "$@" </dev/null
}

# Sets $obstacle to the reason why a package may still be missing afterwards.
install_missing() {
  obstacle="this system has no apt-get"
  command -v apt-get >/dev/null || return 0
  echo "Installing what is missing, with apt-get:$missing"
  obstacle="installing needs root, or sudo"
  sudo=
  if [ "$(id -u)" -ne 0 ]; then
    # It may ask for a password only where someone can answer.
    if [ -t 0 ]; then sudo=sudo; else sudo='sudo -n'; fi
    command -v sudo >/dev/null && $sudo true || return 0
  fi
  obstacle="apt-get failed"
  # One broken source fails the update, though the others may have the packages.
  apt_get update || :
  # One package that is not to be had fails the lot.
  apt_get install $missing || for package in $missing; do apt_get install "$package" || :; done
}

# Takes Maven's arguments: an offline build installs nothing.
set_up() {
  find_missing
  [ -n "$missing" ] || return 0
  case " $* " in
    *" -o "* | *" --offline "*) obstacle="the build is offline" ;;
    *) install_missing && find_missing ;;
  esac
}

name_missing() {
  [ -z "$missing" ] || printf '%s, since %s. As Debian packages:\n%s' "$1" "$obstacle" "$lacking" >&2
}
