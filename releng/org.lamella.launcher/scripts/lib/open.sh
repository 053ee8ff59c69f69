# The "open" command, which starts the workbench in place of the command line.

refuse() {
  echo "error: $1" >&2
  exit 2
}

# Help is left to the command line.
opens_workbench() {
  [ "${1:-}" = open ] || return 1
  for argument; do
    case $argument in -h | --help | -V | --version) return 1 ;; esac
  done
}

check_open() {
  shift
  for argument; do
    [ ! -f "$argument" ] || continue
    [ ! -d "$argument" ] || refuse "$argument: this is a folder, not a design file or a layer table."
    case $argument in -*) refuse "open has no option $argument. See 'lamella open --help'." ;; esac
    refuse "$argument: there is no such file."
  done
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || [ "$(uname)" = Darwin ] ||
    refuse "the workbench needs a display, and DISPLAY is not set. Every other command works without one."
}

# Nothing is written to the installation: Equinox's caches go to $cache, and settings to $state.
start_workbench() {
  shift
  # Absolute, so that Equinox takes no file name for one of its options.
  for argument; do
    shift
    case $argument in /*) ;; *) argument=$PWD/$argument ;; esac
    set -- "$@" "$argument"
  done
  if [ "$(uname)" = Darwin ]; then
    state=$HOME/Library/Application\ Support/Lamella
    system='-XstartOnFirstThread -Xdock:name=Lamella -Dorg.eclipse.swt.internal.carbon.smallFonts'
  else
    state=${XDG_STATE_HOME:-$HOME/.local/state}/lamella
    system=
  fi
  mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] ||
    refuse "cannot write to $cache. Set LAMELLA_CACHE to a folder that you can write to."
  for launcher in "$home"/plugins/org.eclipse.equinox.launcher_*.jar; do :; done
  set -f
  exec "$java" $system -Djava.awt.headless=true -Dlamella.state="${LAMELLA_STATE:-$state}" \
    -Dosgi.configuration.cascaded=true -Dosgi.sharedConfiguration.area="$home/configuration" \
    ${LAMELLA_OPTS:-} -jar "$launcher" -configuration "$cache/configuration" -data @noDefault -nosplash -open "$@"
}
