package org.plumbline.ui.session;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.eclipse.ui.services.IServiceLocator;

/** The variables by which plugin.xml enables commands. */
public final class CampaignState extends AbstractSourceProvider {
  private static final Map<String, Predicate<Session>> VARIABLES =
      Map.of(
          "org.plumbline.open", session -> true,
          "org.plumbline.hasFile", session -> session.storage().file().isPresent(),
          "org.plumbline.dirty", session -> session.storage().isDirty() || session.isTyping(),
          "org.plumbline.canUndo",
              session -> session.domain().stack().canUndo() || session.isTyping(),
          "org.plumbline.canRedo", session -> session.domain().stack().canRedo());

  private Sessions sessions;
  private Map<String, Boolean> told = Map.of();

  @Override
  public void initialize(IServiceLocator locator) {
    sessions = locator.getService(Sessions.class);
    sessions.listen(
        null,
        change -> {
          if (!getCurrentState().equals(told)) {
            told = getCurrentState();
            fireSourceChanged(ISources.WORKBENCH, told);
          }
        });
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return VARIABLES.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                variable -> sessions.active().filter(variable.getValue()).isPresent()));
  }

  @Override
  public String[] getProvidedSourceNames() {
    return VARIABLES.keySet().toArray(String[]::new);
  }

  @Override
  public void dispose() {
    // It lives as long as the service that it listens to.
  }
}
