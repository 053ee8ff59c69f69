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
 * a narrow editor the form goes under the tables.
 */
final class DesignPageLayout extends Layout {
  private static final int SASH = 4;
  private static final int MIN_SIZE = 120;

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
    int tables = Math.max(37 * charWidth, Math.min(62 * charWidth, area.width * 22 / 100));
    int fields = Math.max(44 * charWidth, Math.min(58 * charWidth, area.width * 25 / 100));
    boolean wide = area.width >= 135 * charWidth;
    int maxSideWidth = Math.max(MIN_SIZE, (area.width - MIN_SIZE) / 2);
    int left = Math.min(maxSideWidth, draggedLeft > 0 ? draggedLeft : wide ? tables : fields);
    int right = wide ? Math.min(maxSideWidth, draggedRight > 0 ? draggedRight : fields) : 0;
    int end = wide ? area.width - right - SASH : area.width;
    leftSash.setBounds(left, 0, SASH, area.height);
    rightSash.setBounds(end, 0, wide ? SASH : 0, area.height);
    int layersHeight = layers.heightFor(Math.max(wide ? 4 : 3, design.getLayers().size()));
    int loadsHeight = loads.heightFor(2 + design.getLoads().size());
    if (wide) {
      loadsHeight =
          Math.min(loadsHeight, Math.max(area.height * 3 / 10, area.height * 3 / 4 - layersHeight));
      layersHeight = Math.min(layersHeight, area.height * 3 / 4 - loadsHeight);
      int used = layersHeight + loadsHeight;
      layers.setBounds(0, 0, left, layersHeight);
      loads.setBounds(0, layersHeight, left, loadsHeight);
      findings.setBounds(0, used, left, area.height - used);
      profile.setBounds(left + SASH, 0, end - left - SASH, area.height);
      form.setBounds(end + SASH, 0, right, area.height);
    } else {
      layersHeight = Math.min(layersHeight, area.height * 2 / 5);
      int strip = Math.min(loads.heightFor(4), area.height / 4);
      int width = end - left - SASH;
      layers.setBounds(0, 0, left, layersHeight);
      form.setBounds(0, layersHeight, left, area.height - layersHeight);
      profile.setBounds(left + SASH, 0, width, area.height - strip);
      loads.setBounds(left + SASH, area.height - strip, width / 2, strip);
      findings.setBounds(left + SASH + width / 2, area.height - strip, width - width / 2, strip);
    }
  }
}
