package org.lamella.ui.internal.design;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Sash;
import org.lamella.model.Design;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.rows.RowTable;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Puts the tables on the left, the form on the right, and the profile in the space between them. In
 * a narrower editor the form goes under the layers. In half a window, the form is above the
 * profile.
 */
final class DesignPageLayout extends Layout {
  private static final int SASH = 4;
  private static final int MIN_SIZE = 120;

  /** The widths of the page, in characters, from which the two roomier arrangements are used. */
  private static final int WIDE_CHARACTERS = 135;

  private static final int MEDIUM_CHARACTERS = 115;

  private final RowTable layers;
  private final RowTable loads;
  private final Control findings;
  private final Control profile;
  private final Control form;
  private final Sash leftSash;
  private final Sash rightSash;
  private final Design design;

  /**
   * The widths to which the user has dragged the two sides. Each is 0 until it has been dragged.
   */
  private int draggedLeft;

  private int draggedRight;

  DesignPageLayout(
      EditorContext context,
      RowTable layers,
      RowTable loads,
      Control findings,
      Control profile,
      Control form) {
    this.layers = layers;
    this.loads = loads;
    this.findings = findings;
    this.profile = profile;
    this.form = form;
    design = context.design();
    Composite page = form.getParent();
    leftSash = sash(page, context.theme(), x -> draggedLeft = Math.max(MIN_SIZE, x));
    rightSash =
        sash(
            page,
            context.theme(),
            x -> draggedRight = Math.max(MIN_SIZE, page.getSize().x - x - SASH));
  }

  private static Sash sash(Composite page, EditorTheme theme, IntConsumer dragged) {
    Sash sash =
        EditorTheme.paint(new Sash(page, SWT.VERTICAL | SWT.SMOOTH), theme.text(), theme.panel());
    sash.addListener(
        SWT.Selection,
        event -> {
          dragged.accept(event.x);
          page.layout();
        });
    return sash;
  }

  @Override
  protected Point computeSize(Composite page, int widthHint, int heightHint, boolean flush) {
    return new Point(Math.max(widthHint, 3 * MIN_SIZE), Math.max(heightHint, 3 * MIN_SIZE));
  }

  @Override
  protected void layout(Composite page, boolean flush) {
    Rectangle area = page.getClientArea();
    if (area.width < MIN_SIZE || area.height < MIN_SIZE) {
      return;
    }
    int charWidth = Widgets.widthOfCharacters(page, 1);
    int fields = Math.max(44 * charWidth, Math.min(58 * charWidth, area.width * 25 / 100));
    int narrowest = Math.max(layers.minWidth(), loads.minWidth());
    int tables = Math.max(37 * charWidth, Math.min(62 * charWidth, area.width * 22 / 100));
    int maxSideWidth = Math.max(MIN_SIZE, (area.width - MIN_SIZE) / 2);
    if (area.width >= WIDE_CHARACTERS * charWidth) {
      int left =
          Math.min(maxSideWidth, draggedLeft > 0 ? draggedLeft : Math.max(narrowest, tables));
      int right = Math.min(maxSideWidth, draggedRight > 0 ? draggedRight : fields);
      int end = area.width - right - SASH;
      stackTables(left, area.height, 3, 4);
      profile.setBounds(left + SASH, 0, end - left - SASH, area.height);
      rightSash.setBounds(end, 0, SASH, area.height);
      form.setBounds(end + SASH, 0, right, area.height);
      return;
    }
    rightSash.setBounds(area.width, 0, 0, area.height);
    if (area.width >= MEDIUM_CHARACTERS * charWidth) {
      putFormUnderLayers(area, Math.min(maxSideWidth, draggedLeft > 0 ? draggedLeft : fields));
    } else {
      int usual = Math.max(narrowest, Math.min(tables + 3 * charWidth, area.width / 2));
      int left =
          Math.max(
              MIN_SIZE, Math.min(area.width - MIN_SIZE, draggedLeft > 0 ? draggedLeft : usual));
      int width = Math.max(MIN_SIZE, area.width - left - SASH);
      int chart = area.height / 2;
      stackTables(left, area.height, 2, 3);
      form.setBounds(left + SASH, 0, width, area.height - chart);
      profile.setBounds(left + SASH, area.height - chart, width, chart);
    }
  }

  /** Fills the left side. The two tables take at most the fraction {@code parts / of} of it. */
  private void stackTables(int width, int height, int parts, int of) {
    int most = height * parts / of;
    int layersHeight = layers.heightFor(Math.max(4, design.getLayers().size()));
    int loadsHeight =
        Math.min(
            loads.heightFor(2 + design.getLoads().size()),
            Math.max(most * 2 / 5, most - layersHeight));
    layersHeight = Math.min(layersHeight, most - loadsHeight);
    int used = layersHeight + loadsHeight;
    layers.setBounds(0, 0, width, layersHeight);
    loads.setBounds(0, layersHeight, width, loadsHeight);
    findings.setBounds(0, used, width, height - used);
    leftSash.setBounds(width, 0, SASH, height);
  }

  private void putFormUnderLayers(Rectangle area, int left) {
    int layersHeight =
        Math.min(layers.heightFor(Math.max(3, design.getLayers().size())), area.height * 2 / 5);
    int strip = Math.min(loads.heightFor(5), area.height / 3);
    int width = area.width - left - SASH;
    int loadsWidth = width * 9 / 20;
    layers.setBounds(0, 0, left, layersHeight);
    form.setBounds(0, layersHeight, left, area.height - layersHeight);
    leftSash.setBounds(left, 0, SASH, area.height);
    profile.setBounds(left + SASH, 0, width, area.height - strip);
    loads.setBounds(left + SASH, area.height - strip, loadsWidth, strip);
    findings.setBounds(left + SASH + loadsWidth, area.height - strip, width - loadsWidth, strip);
  }
}
