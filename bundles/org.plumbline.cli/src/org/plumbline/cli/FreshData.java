package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataKind;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FileFault;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.NightInput;
import picocli.CommandLine.Option;

/** The option that downloads the Earth's orientation before a book is reduced. */
final class FreshData {
  @Option(
      names = "--update-data",
      description = "First download the Earth's orientation for the book's dates from the IERS.")
  private boolean wanted;

  private final Set<DataKind> fetched = new HashSet<>();

  /** A download that fails is a warning: the data at hand may do. */
  Job open(Path input, Extensions extensions) throws IOException {
    Job job = Job.open(input, extensions);
    if (!wanted) {
      return job;
    }
    var update = new DataUpdate(DataFolder.ofUser(), DataUpdate.USUAL_TIMEOUT, System.getenv());
    for (DataUpdate.Source source :
        DataUpdate.sourcesFor(
            job.book().snapshot().nights().stream().mapToInt(NightInput::day).toArray())) {
      try {
        if (fetched.add(source.kind())) {
          DataFolder.Status added = DataCommand.fetch(update, source);
          Terminal.say("Added " + added.title() + ": " + added.coverage());
        }
      } catch (FileFault e) {
        e.faults().forEach(fault -> Terminal.fault(Fault.warning(fault.code(), fault.message())));
      }
    }
    return Job.open(input, extensions);
  }
}
