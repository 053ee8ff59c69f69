package org.lamella.ui.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.AbstractHyperlink;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.lamella.ui.internal.widgets.Widgets;
import org.lamella.ui.testing.Drive;

/** Works whatever widgets it finds on the screen, and the menus and dialogs that they open. */
final class RandomUser implements AutoCloseable {
  /** By label or id: what may open a file chooser or a browser, which no test can close. */
  private static final Pattern LEAVES_THE_WORKBENCH =
      Pattern.compile("(?i)export|import|help|manual|browse|save[ …]|catalogue…|file…|report…");

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "0",
          "1",
          "2",
          "12",
          "-3",
          "0.5",
          "0,04",
          "1e-3",
          "1e999",
          "NaN",
          "5 mm",
          "1 m",
          "4 K",
          "77 K",
          "20 °C",
          "1e-3 Pa",
          "2 bar",
          "50 %",
          "3 W",
          "200 L",
          "2 kg",
          "10 /cm",
          "mm",
          "1..2",
          "a & <b> \"c\"",
          "Überhang 層 😀",
          "\u0001",
          "1\t2\n3\t4",
          "10\t0.1\n300\t0.2");
  private static final int[] KEYS = {
    SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.CR, SWT.DEL, SWT.ESC, SWT.F2, SWT.F4, '+', '-'
  };
  private static final int STEPS_IN_A_DIALOG = 4;

  private final Display display = Display.getCurrent();
  private final Random random;
  private final List<String> trail;
  private final Listener shown = this::shown;

  /** A user who notes each deed in the trail. */
  RandomUser(Random random, List<String> trail) {
    this.random = random;
    this.trail = trail;
    display.addFilter(SWT.Show, shown);
  }

  @Override
  public void close() {
    display.removeFilter(SWT.Show, shown);
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Does one thing to one of the widgets in the area that a user could reach. */
  void act(Control area) {
    List<Widget> usable = Drive.all(area).filter(RandomUser::isUsable).toList();
    if (usable.isEmpty()) {
      return;
    }
    // Typing is what users do most, and tables decide what the forms show.
    int dice = random.nextInt(10);
    Class<?> kind = dice < 6 ? Text.class : dice == 6 ? Table.class : Widget.class;
    List<Widget> wanted = usable.stream().filter(kind::isInstance).toList();
    Widget widget = any(wanted.isEmpty() ? usable : wanted);
    trail.add(name(widget));
    if (widget instanceof Control control) {
      control.setFocus();
    }
    if (widget.isDisposed()) {
      return;
    } else if (widget instanceof Text text) {
      edit(text);
    } else if (widget instanceof Combo combo) {
      combo.select(
          any(
              IntStream.range(0, combo.getItemCount())
                  .filter(item -> staysInside(combo.getItem(item)))
                  .boxed()
                  .toList()));
      note(combo.getText());
      Drive.click(combo);
    } else if (widget instanceof Table table) {
      work(table);
    } else if (widget instanceof Button button) {
      push(button);
    } else if (widget instanceof Canvas canvas && !(widget instanceof AbstractHyperlink)) {
      drag(canvas);
    } else {
      Drive.click(widget);
    }
    Drive.settle();
  }

  private static boolean isUsable(Widget widget) {
    if (widget instanceof ToolItem item) {
      return item.isEnabled() && item.getParent().isVisible() && staysInside(item);
    }
    boolean known =
        widget instanceof Text text && text.getEditable()
            || widget instanceof Combo combo
                && Arrays.stream(combo.getItems()).anyMatch(RandomUser::staysInside)
            || widget instanceof Table
            || (widget instanceof Button || widget instanceof Canvas) && staysInside(widget);
    return known
        && !(widget instanceof Shell)
        && ((Control) widget).isVisible()
        && ((Control) widget).isEnabled();
  }

  private static boolean staysInside(Widget widget) {
    return staysInside(name(widget));
  }

  private static boolean staysInside(String label) {
    return !LEAVES_THE_WORKBENCH.matcher(label.replace("&", "")).find();
  }

  private static String name(Widget widget) {
    String label = "";
    if (widget instanceof Item item) {
      label = item.getText();
    } else if (widget instanceof Button button) {
      label = button.getText();
    } else if (widget instanceof Hyperlink link) {
      label = link.getText();
    }
    String id = Objects.toString(widget.getData(Widgets.ID), widget.getClass().getSimpleName());
    return (id + " " + Objects.toString(label, "")).strip();
  }

  private void note(String detail) {
    trail.set(trail.size() - 1, trail.get(trail.size() - 1) + " > " + detail);
  }

  private void edit(Text field) {
    int way = random.nextInt(5);
    if (way == 0) {
      press(field);
      return;
    }
    // Another first digit mostly leaves the design valid, so that results keep coming.
    String text =
        way <= 2 ? field.getText().replaceFirst("[1-9]", "" + (1 + random.nextInt(9))) : any(TEXTS);
    note('"' + text + '"');
    field.setText(text);
    if (!field.isDisposed() && random.nextInt(4) == 0) {
      field.append("0");
    }
  }

  private void press(Control control) {
    int key = KEYS[random.nextInt(KEYS.length)];
    note("key " + key);
    Drive.press(control, 0, key);
  }

  private void work(Table table) {
    int count = table.getItemCount();
    if (count > 0) {
      int[] rows = random.ints(random.nextInt(4) == 0 ? 3 : 1, 0, count).distinct().toArray();
      rows = (table.getStyle() & SWT.MULTI) == 0 ? new int[] {rows[0]} : rows;
      note("rows " + Arrays.toString(rows));
      Drive.select(table, rows);
    }
    int next = random.nextInt(6);
    if (!table.isDisposed() && next == 0) {
      press(table);
    } else if (!table.isDisposed() && next <= 2 && table.getMenu() != null) {
      choose(table.getMenu());
    }
  }

  private void push(Button button) {
    if ((button.getStyle() & SWT.RADIO) != 0) {
      for (Control other : button.getParent().getChildren()) {
        if (other instanceof Button radio && (radio.getStyle() & SWT.RADIO) != 0) {
          radio.setSelection(radio == button);
        }
      }
    } else {
      button.setSelection(!button.getSelection());
    }
    Drive.click(button);
  }

  private void drag(Canvas canvas) {
    double from = random.nextDouble();
    double to = random.nextBoolean() ? from : random.nextDouble();
    double height = random.nextDouble();
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      if (!canvas.isDisposed()) {
        Event event = new Event();
        event.button = 1;
        event.count = 1;
        event.x = (int) (canvas.getSize().x * (type == SWT.MouseDown ? from : to));
        event.y = (int) (canvas.getSize().y * height);
        canvas.notifyListeners(type, event);
      }
    }
  }

  private void choose(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items = new ArrayList<>(List.of(menu.getItems()));
    items.removeIf(
        item -> !item.isEnabled() || (item.getStyle() & SWT.SEPARATOR) != 0 || !staysInside(item));
    if (!items.isEmpty()) {
      MenuItem item = any(items);
      note(item.getText());
      if (item.getMenu() != null) {
        choose(item.getMenu());
      } else {
        item.notifyListeners(SWT.Selection, new Event());
      }
    }
  }

  private void shown(Event event) {
    if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog) {
      display.asyncExec(() -> answer(shell));
    } else if (event.widget instanceof Menu menu) {
      display.asyncExec(
          () -> {
            if (!menu.isDisposed() && menu.getVisible()) {
              menu.setVisible(false);
              choose(menu);
            }
          });
    }
  }

  private void answer(Shell dialog) {
    try {
      for (int i = 0; i < STEPS_IN_A_DIALOG && !dialog.isDisposed(); i++) {
        act(dialog);
      }
      Button accept = dialog.isDisposed() ? null : dialog.getDefaultButton();
      if (accept != null && accept.isEnabled() && staysInside(accept)) {
        trail.add(name(accept));
        Drive.click(accept);
      }
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }
}
