package org.plumbline.model.edit;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;

/**
 * The editing domain of one campaign. Every change holds its lock, so that others can read safely.
 */
public final class CampaignDomain extends AdapterFactoryEditingDomain {
  private final Campaign campaign;

  /** The campaign itself is the lock. */
  public CampaignDomain(Campaign campaign) {
    super(
        new ReflectiveItemProviderAdapterFactory(),
        new BasicCommandStack() {
          @Override
          public void execute(Command command) {
            synchronized (campaign) {
              super.execute(command);
            }
          }

          @Override
          public void undo() {
            synchronized (campaign) {
              super.undo();
            }
          }

          @Override
          public void redo() {
            synchronized (campaign) {
              super.redo();
            }
          }
        });
    this.campaign = campaign;
  }

  public BasicCommandStack stack() {
    return (BasicCommandStack) getCommandStack();
  }

  /**
   * An edit that fails is taken back, and what it threw is thrown on; the stack alone would only
   * log that.
   */
  public void edit(String label, Consumer<BookEditor> edit) {
    var failure = new AtomicReference<RuntimeException>();
    stack()
        .execute(
            new RecordedCommand(
                label,
                campaign,
                editor -> {
                  try {
                    edit.accept(editor);
                  } catch (RuntimeException e) {
                    failure.set(e);
                    throw new AbortExecutionException(e);
                  }
                }));
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  /** The nights that the last command may have changed: all of them, unless it kept a record. */
  public Collection<Night> affectedNights() {
    return stack().getMostRecentCommand() instanceof RecordedCommand command
        ? command.affectedNights()
        : campaign.getNights();
  }

  /** Data binding asks for a SetCommand; it gets the edit that a table's cell would make. */
  @Override
  public Command createCommand(Class<? extends Command> type, CommandParameter parameter) {
    if (type != SetCommand.class
        || !(parameter.getFeature() instanceof EAttribute attribute)
        || attribute.isTransient()
        || !(parameter.getOwner() instanceof Row
            || attribute == ModelPackage.Literals.CAMPAIGN__NAME)) {
      return super.createCommand(type, parameter);
    }
    String text =
        parameter.getValue() == SetCommand.UNSET_VALUE
            ? ""
            : Objects.toString(parameter.getValue(), "");
    if (parameter.getOwner() instanceof Row row) {
      Field field =
          BookTable.of(row).fields().stream()
              .filter(one -> one.feature() == attribute)
              .findFirst()
              .orElse(Fields.NIGHT);
      return new RecordedCommand(
          "Edit " + (attribute == ModelPackage.Literals.NAMED__NAME ? "name" : field.name()),
          campaign,
          editor -> new RowOperations(editor).write(row, field, text));
    }
    return new RecordedCommand(
        "Rename",
        campaign,
        editor ->
            editor.changes().set(parameter.getEOwner(), attribute, BookEditor.storable(text)));
  }
}
