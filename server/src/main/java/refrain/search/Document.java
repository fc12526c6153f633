package refrain.search;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import refrain.workspace.FoundFile;

/** A file of the workspace, by where its text is. A binary file is a document without text. */
sealed interface Document {
  Comparator<Document> BY_PATH = (a, b) -> a.path().compareTo(b.path());

  Path path();

  /** The bytes of text, or for a file that is not read yet, on disk. */
  long size();

  /** The state of the file that the text was read from. */
  Stamp stamp();

  /** In a shard, as its document {@code number}. */
  record Stored(Path path, Stamp stamp, Shard shard, int number) implements Document {
    @Override
    public long size() {
      return (long) shard.end(number) - shard.start(number);
    }

    ByteBuffer text() {
      return shard.text().slice(shard.start(number), (int) size());
    }
  }

  /** In memory: a file that changed lately, or an editor's buffer. */
  record Held(Path path, Stamp stamp, byte[] text) implements Document {
    @Override
    public long size() {
      return text.length;
    }
  }

  /** Read anew for each query: not indexed yet, or too large to be. */
  record OnDisk(FoundFile file, boolean tooLarge) implements Document {
    @Override
    public Path path() {
      return file.path();
    }

    @Override
    public long size() {
      return file.size();
    }

    @Override
    public Stamp stamp() {
      return Stamp.NONE;
    }
  }
}
