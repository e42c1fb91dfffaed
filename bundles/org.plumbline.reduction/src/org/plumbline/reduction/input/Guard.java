package org.plumbline.reduction.input;

import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Log;
import org.plumbline.method.IncompleteSetException;
import org.plumbline.method.UnsolvableException;

/**
 * Stands between the engine and one method or other service: whatever that throws becomes a refusal
 * and an entry in the log. A plug-in's calls run on threads of their own, so that one that never
 * returns can be left behind.
 */
public final class Guard {
  /** A call takes milliseconds. The property raises the limit for a debugger. */
  private static final long LIMIT_SECONDS = Long.getLong("plumbline.pluginSeconds", 10);

  /** What has hung once gets this share of the limit, or a book of such sets would take hours. */
  private static final int IMPATIENCE = 5;

  /** A newer Java cannot stop a thread, and more of them would take all the processors. */
  private static final int MOST_ABANDONED = 4;

  private static final ExecutorService WORKERS = Executors.newCachedThreadPool(Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "Plug-in");
      setDaemon(true);
    }
  }

  private final String subject;
  private final boolean timed;
  private final AtomicInteger abandoned = new AtomicInteger();

  /** By identity, so that a set is tried again once it has been edited. */
  private final List<WeakReference<Object>> hung = new CopyOnWriteArrayList<>();

  /** The subject begins a sentence: "The method doellen". */
  public Guard(String subject, boolean timed) {
    this.subject = subject;
    this.timed = timed;
  }

  public <T> T call(Supplier<T> work) {
    return call(work, work);
  }

  /**
   * Work for an owner, such as a set. Once that has hung, its further calls fail at once.
   *
   * @throws Refusal if the work fails, returns null or takes too long
   */
  public <T> T call(Object owner, Supplier<T> work) {
    if (!timed || Thread.currentThread() instanceof Worker) {
      return direct(work);
    } else if (abandoned.get() >= MOST_ABANDONED
        || hung.stream().anyMatch(known -> known.get() == owner)) {
      throw timeout();
    }
    var thread = new AtomicReference<Thread>();
    Future<T> answer =
        WORKERS.submit(
            () -> {
              thread.set(Thread.currentThread());
              try {
                return direct(work);
              } finally {
                if (thread.getAndSet(null) == null) {
                  abandoned.decrementAndGet();
                }
              }
            });
    try {
      return answer.get(
          1000 * LIMIT_SECONDS / (hung.isEmpty() ? 1 : IMPATIENCE), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (TimeoutException | InterruptedException e) {
      hung.add(new WeakReference<>(owner));
      Optional.ofNullable(thread.getAndSet(null)).ifPresent(this::abandon);
      throw timeout();
    }
  }

  private <T> T direct(Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "it returned nothing");
    } catch (UnsolvableException e) {
      throw new Refusal(FaultCode.METHOD_REFUSED, e.getMessage());
    } catch (IncompleteSetException e) {
      throw new Refusal(FaultCode.SET_INCOMPLETE, e.getMessage());
    } catch (Refusal | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Log.writeOnce(
          subject
              + " failed: "
              + e.getClass().getName()
              + " at "
              + Stream.of(e.getStackTrace())
                  .findFirst()
                  .map(Object::toString)
                  .orElse("no known place"),
          e);
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          subject + " failed (" + e + "). Tell its author; the log or --debug has the details.");
    }
  }

  private void abandon(Thread thread) {
    abandoned.incrementAndGet();
    var place = new TimeoutException("It was here");
    place.setStackTrace(thread.getStackTrace());
    Log.writeOnce(subject + " gave no answer.", place);
    thread.interrupt();
    try {
      // Deprecated, since it may break what the thread holds; but nothing else ends a loop.
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException e) {
      thread.setPriority(Thread.MIN_PRIORITY);
    }
  }

  private Refusal timeout() {
    return new Refusal(
        FaultCode.METHOD_TIMEOUT,
        subject
            + " gave no answer in time; the limit is "
            + LIMIT_SECONDS
            + " s. Tell its author; the log or --debug says where it was.");
  }
}
