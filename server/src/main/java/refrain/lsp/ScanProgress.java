package refrain.lsp;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import refrain.live.Editor;

/** One scan's progress bar. The scan does not wait for the client to agree to it. */
final class ScanProgress implements Editor.Scan {
  /** The rest of the time goes to building the trees. */
  private static final int READING_PERCENT = 50;

  private static final AtomicInteger SCANS = new AtomicInteger();

  private final Client client;
  private final Either<String, Integer> token =
      Either.forLeft("refrain-scan-" + SCANS.incrementAndGet());
  private boolean begun;
  private boolean closed;
  private int percent = -1;

  ScanProgress(Client client) {
    this.client = client;
    if (client.can().showsProgress()) {
      var unused =
          client
              .request("window/workDoneProgress/create", new WorkDoneProgressCreateParams(token))
              .thenRun(this::begin);
    }
  }

  @Override
  public synchronized void report(int filesRead, int files) {
    int now = (int) ((long) READING_PERCENT * filesRead / files);
    if (begun && now > percent) {
      percent = now;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(now);
      report.setMessage(
          filesRead < files
              ? "reading " + filesRead + " of " + files + " files"
              : "indexing " + files + " files");
      send(report);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (begun) {
      send(new WorkDoneProgressEnd());
    }
  }

  private synchronized void begin() {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Refrain");
    begin.setMessage("scanning");
    begin.setPercentage(0);
    send(begin);
    begun = true;
    if (closed) {
      close();
    }
  }

  private void send(WorkDoneProgressNotification value) {
    client.notify("$/progress", new ProgressParams(token, Either.forLeft(value)));
  }
}
