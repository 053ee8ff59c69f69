package org.lamella.ui.internal.help;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Shell;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * A window with the manual and its table of contents. It uses a browser if SWT can embed one, and
 * styled text otherwise.
 */
final class ManualWindow extends Window {
  /** The system property that asks for text even where there is a browser. */
  static final String AS_TEXT = "lamella.manual.text";

  private final ManualFiles files;
  private final ManualSearch search;
  private final EditorTheme theme = EditorTheme.current();
  private final Deque<URI> history = new ArrayDeque<>();
  private ManualContents contents;
  private Consumer<URI> viewer;

  private ManualWindow(Shell parent, ManualFiles files) throws IOException {
    super(parent);
    this.files = files;
    search = new ManualSearch(files);
    setShellStyle(SWT.SHELL_TRIM);
  }

  /**
   * Opens the manual at a topic. Each shell has its own window, because a modal dialog would block
   * that of another shell.
   */
  static void show(Shell parent, HelpTopic topic) {
    try {
      ManualWindow window = null;
      for (Shell shell : parent.getShells()) {
        window = shell.getData() instanceof ManualWindow open ? open : window;
      }
      window = window == null ? new ManualWindow(parent, ManualFiles.unpack()) : window;
      window.open();
      window.go(window.files.address(topic));
    } catch (IOException e) {
      MessageDialog.openError(parent, "Manual", "The manual cannot be opened. " + e.getMessage());
    }
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(Math.min(1140, screen.width * 9 / 10), screen.height * 85 / 100);
  }

  @Override
  protected Layout getLayout() {
    return new FillLayout();
  }

  @Override
  protected Control createContents(Composite parent) {
    getShell().setText("Lamella Manual");
    Composite area =
        EditorTheme.paint(new Composite(parent, SWT.NONE), theme.text(), theme.panel());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(area);
    Composite side = Widgets.box(area, GridLayoutFactory.fillDefaults().margins(10, 10));
    GridDataFactory.fillDefaults().applyTo(side);
    Widgets.identify(Widgets.link(side, theme, "‹ Back", this::back), "manual.back");
    contents = new ManualContents(side, theme, files, search, this::go);
    Widgets.link(side, theme, "Open in your web browser", () -> launch(history.peek()));
    Composite frame = new Composite(area, SWT.NONE);
    frame.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    viewer = browser(frame).orElseGet(() -> new ManualTextViewer(frame, theme, this::go)::show);
    frame.setFocus();
    return area;
  }

  private Optional<Consumer<URI>> browser(Composite frame) {
    if (Boolean.getBoolean(AS_TEXT)) {
      return Optional.empty();
    }
    try {
      Browser browser = new Browser(frame, SWT.NONE);
      browser.setJavascriptEnabled(false);
      browser.addLocationListener(
          LocationListener.changingAdapter(
              event -> {
                event.doit = !event.location.startsWith("http");
                if (!event.doit) {
                  launch(URI.create(event.location));
                }
              }));
      browser.addLocationListener(
          LocationListener.changedAdapter(
              event ->
                  files
                      .find(event.location)
                      .filter(this::isElsewhere)
                      .ifPresent(this::recordVisit)));
      return Optional.of(address -> browser.setUrl(address.toASCIIString()));
    } catch (SWTError noBrowser) {
      Stream.of(frame.getChildren()).forEach(Control::dispose);
      return Optional.empty();
    }
  }

  /**
   * Whether the address differs from the current one. A browser may report the current page without
   * its anchor.
   */
  private boolean isElsewhere(URI address) {
    return history.isEmpty()
        || address.getFragment() != null
        || !files.page(address).equals(files.page(history.peek()));
  }

  private void go(URI address) {
    if (files.page(address).isPresent()) {
      recordVisit(address);
      viewer.accept(address);
    } else {
      launch(address);
    }
  }

  private void recordVisit(URI address) {
    if (!address.equals(history.peek())) {
      history.push(address);
    }
    contents.mark(files.page(address).orElseThrow());
  }

  private void back() {
    if (history.size() > 1) {
      history.pop();
      go(history.peek());
    }
  }

  private void launch(URI address) {
    String target = files.page(address).map(Path::toString).orElse(address.toString());
    if (!Program.launch(target)) {
      MessageDialog.openInformation(
          getShell(), "Manual", "No web browser was found to open\n" + target);
    }
  }
}
