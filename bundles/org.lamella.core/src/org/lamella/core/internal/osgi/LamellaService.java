package org.lamella.core.internal.osgi;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.model.Catalogue;
import org.lamella.solver.Method;

/**
 * The declarative service of {@code OSGI-INF/lamella.xml}. It follows the methods and catalogues
 * that other plug-ins register. One that is refused throws, which the component runtime logs, and
 * changes nothing.
 */
public final class LamellaService implements Lamella {
  private List<Method> methods = List.of();
  private List<Catalogue> catalogues = List.of();
  private volatile Lamella current = Lamella.create();

  @Override
  public List<Method> methods() {
    return current.methods();
  }

  @Override
  public Materials materials() {
    return current.materials();
  }

  synchronized void addMethod(Method method) {
    use(with(methods, method), catalogues);
  }

  synchronized void removeMethod(Method method) {
    use(without(methods, method), catalogues);
  }

  synchronized void addCatalogue(Catalogue catalogue) {
    use(methods, with(catalogues, catalogue));
  }

  synchronized void removeCatalogue(Catalogue catalogue) {
    use(methods, without(catalogues, catalogue));
  }

  private void use(List<Method> newMethods, List<Catalogue> newCatalogues) {
    current = Lamella.create(newMethods, newCatalogues);
    methods = newMethods;
    catalogues = newCatalogues;
  }

  private static <T> List<T> with(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }

  private static <T> List<T> without(List<T> list, T item) {
    return list.stream().filter(other -> other != item).toList();
  }
}
