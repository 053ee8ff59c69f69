package org.lamella.ui.internal.help;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** A search box, above a list of the manual's pages or of the sections that match the search. */
final class ManualContents {
  /** The room in pixels for the list's scroll bar and the padding of its rows. */
  private static final int PADDING = 40;

  private final ManualFiles files;
  private final ManualSearch search;
  private final Text query;
  private final Table list;
  private Path currentPage;

  ManualContents(
      Composite parent,
      EditorTheme theme,
      ManualFiles files,
      ManualSearch search,
      Consumer<URI> open) {
    this.files = files;
    this.search = search;
    query = theme.adopt(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    query.setMessage("Search the manual");
    Widgets.setAccessibleName(Widgets.identify(query, "manual.search"), "Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
    list = theme.adopt(new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION));
    Widgets.setAccessibleName(Widgets.identify(list, "manual.contents"), "Contents");
    GridDataFactory.fillDefaults().grab(false, true).hint(widthOfTitles(), 1).applyTo(list);
    Runnable openSelected =
        () -> {
          if (list.getSelectionCount() > 0 && list.getSelection()[0].getData() instanceof URI at) {
            open.accept(at);
          }
        };
    list.addListener(SWT.Selection, event -> openSelected.run());
    query.addListener(SWT.Modify, event -> fill());
    query.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail != SWT.ICON_CANCEL && isSearching()) {
            list.setSelection(0);
            openSelected.run();
          }
        });
    fill();
  }

  /** Marks the page that is being read. During a search, the chosen section stays marked. */
  void mark(Path page) {
    currentPage = page;
    if (!isSearching()) {
      list.setSelection(List.copyOf(files.titles().keySet()).indexOf(page));
    }
  }

  private boolean isSearching() {
    return !query.getText().isBlank();
  }

  private int widthOfTitles() {
    GC measure = new GC(list);
    try {
      return files.titles().values().stream()
          .mapToInt(title -> measure.textExtent(title).x + PADDING)
          .reduce(Widgets.widthOfCharacters(list, 44), Math::max);
    } finally {
      measure.dispose();
    }
  }

  private void fill() {
    list.removeAll();
    if (!isSearching()) {
      files.titles().forEach((page, title) -> add(title, page.toUri()));
      if (currentPage != null) {
        mark(currentPage);
      }
      return;
    }
    search.find(query.getText()).forEach(section -> add(section.label(), section.address()));
    if (list.getItemCount() == 0) {
      add("No section contains these words.", null);
    }
  }

  private void add(String label, URI address) {
    TableItem item = new TableItem(list, SWT.NONE);
    item.setText(label);
    item.setData(address);
  }
}
