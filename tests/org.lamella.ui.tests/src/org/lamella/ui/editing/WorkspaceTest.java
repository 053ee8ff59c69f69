package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.model.file.ModelFiles;
import org.lamella.ui.internal.editor.DesignEditor;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** A workspace file, with its markers, and the workbench's views of the editor. */
class WorkspaceTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  private IFile file;
  private OpenDesign open;

  @BeforeEach
  void openFile() throws CoreException {
    file = workbench.project().getFile("dewar.lamella");
    file.create(ModelFiles.toBytes(Workbench.example("ln2-dewar")), true, false, null);
    open = new OpenDesign((DesignEditor) IDE.openEditor(Workbench.page(), file)).solved();
  }

  private List<IMarker> markers() {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void itHasTheContentTypeAndIsSavedInStepWithTheWorkspace() throws CoreException {
    assertEquals("org.lamella.ui.design", file.getContentDescription().getContentType().getId());
    assertSame(open.editor(), workbench.open(file.getLocation().toPath()).editor());
    Drive.type(open.field("count"), "45");
    open.save();
    assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
    assertTrue(file.readString().contains("count text=\"45\""));
  }

  @Test
  void aMarkerLeadsToItsFieldAndGoesWithTheFault() throws CoreException {
    open.selectRows(3);
    Drive.type(open.field("temperature"), "-300 °C");
    open.save();
    open.close();
    Drive.until("it is marked", () -> markers().size() == 1);
    IMarker marker = markers().get(0);
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, -1));
    assertEquals("row 3 (Jacket), temperature", marker.getAttribute(IMarker.LOCATION, ""));

    open = new OpenDesign((DesignEditor) IDE.openEditor(Workbench.page(), marker));
    assertEquals("-300 °C", open.field("temperature").getSelectionText());
    Drive.type(open.field("temperature"), "300 K");
    Drive.until("the marker is gone", () -> markers().isEmpty());
    open.close();
    Drive.until("the saved fault is marked again", () -> markers().size() == 1);
  }

  @Test
  void theEditorFollowsARenamedFileWithItsEdits() throws CoreException {
    Drive.type(open.field("count"), "45");
    IFile renamed = workbench.project().getFile("tank.lamella");
    file.move(renamed.getFullPath(), true, null);
    Drive.until("it follows", () -> open.editor().getPartName().equals("tank.lamella"));
    open.save();
    assertTrue(renamed.readString().contains("count text=\"45\""));
    assertFalse(file.exists());
  }

  @Test
  void theOutlineSharesTheSelectionAndFollowsEdits() throws CoreException {
    IViewPart view = Workbench.page().showView(IPageLayout.ID_OUTLINE);
    try {
      Tree tree = Drive.find(view.getSite().getShell(), "outline", Tree.class);
      assertEquals("Blanket (30 layers)", tree.getSelection()[0].getText());
      Drive.type(open.field("count"), "45");
      TreeItem root = tree.getItem(0);
      Drive.until("it follows", () -> root.getItem(2).getText().equals("Blanket (45 layers)"));
      tree.setSelection(root.getItem(3));
      Drive.click(tree);
      assertEquals("Row 3: Jacket", open.label("form.title"));
    } finally {
      Workbench.page().hideView(view);
    }
  }

  @Test
  void theViewsFillOnceAnUnreadableFileIsMended() throws CoreException {
    byte[] whole = file.readAllBytes();
    open.close();
    file.setContents(Arrays.copyOf(whole, 600), true, false, null);
    IViewPart outline = Workbench.page().showView(IPageLayout.ID_OUTLINE);
    IViewPart properties = Workbench.page().showView(IPageLayout.ID_PROP_SHEET);
    try {
      open = new OpenDesign((DesignEditor) IDE.openEditor(Workbench.page(), file));
      assertFalse(open.find("unreadable", Text.class).getText().isEmpty());
      file.setContents(whole, true, false, null);
      open.solved().selectRows(3);
      Tree rows = Drive.find(outline.getSite().getShell(), "outline", Tree.class);
      assertEquals("Jacket (20 °C)", rows.getSelection()[0].getText());
      Tree values = Drive.find(properties.getSite().getShell(), "properties", Tree.class);
      assertTrue(
          Arrays.stream(values.getItems()).anyMatch(item -> item.getText(1).equals("20 °C")));
    } finally {
      Workbench.page().hideView(outline);
      Workbench.page().hideView(properties);
    }
  }

  @Test
  void thePropertiesViewEditsWithUndo() throws CoreException {
    IViewPart view = Workbench.page().showView(IPageLayout.ID_PROP_SHEET);
    try {
      Workbench.page().activate(open.editor());
      open.selectRows(3);
      Tree tree = Drive.find(view.getSite().getShell(), "properties", Tree.class);
      TreeItem item =
          Arrays.stream(tree.getItems())
              .filter(each -> each.getText().equals("Temperature"))
              .findFirst()
              .orElseThrow();
      assertEquals("20 °C", item.getText(1));
      IPropertySheetEntry entry = (IPropertySheetEntry) item.getData();
      ((Text) entry.getEditor(tree).getControl()).setText("250 K");
      entry.applyEditorValue();
      assertEquals("250 K", open.field("temperature").getText());
      open.undo();
      assertEquals("20 °C", open.field("temperature").getText());
    } finally {
      Workbench.page().hideView(view);
    }
  }
}
