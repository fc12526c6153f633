package refrain.suffix;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RecursiveAction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a suffix tree lazily from the root down (Giegerich and Kurtz), for a single visit. A node
 * is a range of one list of suffixes, and sorting the range by the next symbol makes its children.
 * Nothing else is stored, subtrees go to other cores, and a subtree that nobody wants is not built.
 */
public final class TopDown {
  /** An inner node. It is valid only during the call that hands it over. */
  public interface Node {
    int depth();

    int parentDepth();

    /** The number of leaves below the node. */
    int size();

    int parentSize();

    int document(int leaf);

    int offset(int leaf);
  }

  /** Receives inner nodes, in no set order, on one thread. */
  public interface Visitor {
    void visit(Node node);
  }

  /** A subtree with this many leaves is worth a task of its own. */
  private static final int TASK_SIZE = 4096;

  private final int[][] texts;
  private final IntPredicate wanted;
  private final Supplier<? extends Visitor> visitors;

  // One entry a suffix, moved together.
  private final int[] document;
  private final long[] bounds;
  private final int[] nextSymbol;

  private TopDown(
      List<Suffixes> documents, IntPredicate wanted, Supplier<? extends Visitor> visitors) {
    this.wanted = wanted;
    this.visitors = visitors;
    int count = 0;
    for (Suffixes suffixes : documents) {
      count += suffixes.count();
    }
    texts = new int[documents.size()][];
    document = new int[count];
    bounds = new long[count];
    nextSymbol = new int[count];
    int entry = 0;
    for (int number = 0; number < texts.length; number++) {
      Suffixes suffixes = documents.get(number);
      texts[number] = suffixes.text();
      for (int i = 0; i < suffixes.count(); i++, entry++) {
        document[entry] = number;
        bounds[entry] = (long) suffixes.length(i) << 32 | suffixes.starts()[i];
      }
    }
  }

  /**
   * Visits every inner node that has a leaf of a wanted document, and a depth above 0. Documents
   * are numbered by their place in the list. Each task takes a visitor of its own.
   */
  public static void walk(
      List<Suffixes> documents, IntPredicate wanted, Supplier<? extends Visitor> visitors) {
    TopDown tree = new TopDown(documents, wanted, visitors);
    Task root = tree.new Task();
    root.push(0, tree.document.length, 0, Integer.MAX_VALUE);
    root.invoke();
  }

  private int start(int entry) {
    return (int) bounds[entry];
  }

  private int length(int entry) {
    return (int) (bounds[entry] >>> 32);
  }

  private void swap(int a, int b) {
    int symbol = nextSymbol[a];
    nextSymbol[a] = nextSymbol[b];
    nextSymbol[b] = symbol;
    int number = document[a];
    document[a] = document[b];
    document[b] = number;
    long bound = bounds[a];
    bounds[a] = bounds[b];
    bounds[b] = bound;
  }

  /** Builds some subtrees. It stands for the node that it is at. */
  private final class Task extends RecursiveAction implements Node {
    private final IntList pending = new IntList();
    private final IntList unsorted = new IntList();
    private final List<Task> forked = new ArrayList<>();
    private final Diagonals diagonals = new Diagonals();
    private @Nullable Task batch;
    private int leaves;
    private int from;
    private int to;
    private int depth;
    private int parentDepth;
    private int parentSize;

    void push(int first, int end, int aboveDepth, int aboveSize) {
      pending.add(first);
      pending.add(end);
      pending.add(aboveDepth);
      pending.add(aboveSize);
    }

    @Override
    protected void compute() {
      Visitor visitor = visitors.get();
      while (!pending.isEmpty()) {
        parentSize = pending.pop();
        parentDepth = pending.pop();
        to = pending.pop();
        from = pending.pop();
        if (size() > 1 && isWanted()) {
          depth = edgeEnd();
          if (depth > 0) {
            visitor.visit(this);
          }
          readNextSymbols();
          splitIntoChildren();
        }
      }
      forkBatch();
      for (int i = forked.size() - 1; i >= 0; i--) {
        forked.get(i).join();
      }
    }

    private boolean isWanted() {
      for (int entry = from; entry < to; entry++) {
        if (wanted.test(document[entry])) {
          return true;
        }
      }
      return false;
    }

    /** How far all suffixes agree. The window doubles, lest two of them run far ahead in vain. */
    private int edgeEnd() {
      int agreed = parentSize == Integer.MAX_VALUE ? 0 : parentDepth + 1;
      for (int window = 8; ; window *= 4) {
        int aim = window > Diagonals.LONG ? Integer.MAX_VALUE : agreed + window;
        int reached = agreeUpTo(agreed, Math.min(aim, length(from)));
        if (reached < aim) {
          return reached;
        }
        agreed = reached;
      }
    }

    private int agreeUpTo(int agreed, int aim) {
      int[] text = texts[document[from]];
      int start = start(from);
      int reached = aim;
      for (int entry = from + 1; entry < to && reached > agreed; entry++) {
        int limit = Math.min(reached, length(entry));
        reached =
            diagonals.mismatch(text, start, texts[document[entry]], start(entry), agreed, limit);
      }
      return reached;
    }

    private void readNextSymbols() {
      for (int entry = from; entry < to; entry++) {
        nextSymbol[entry] =
            depth < length(entry)
                ? PrevEncoding.read(texts[document[entry]][start(entry) + depth], depth)
                : Suffixes.END;
      }
    }

    /** A three-way quicksort, in which each run of equal symbols is a child. */
    private void splitIntoChildren() {
      if (size() == 2) {
        return;
      }
      unsorted.add(from);
      unsorted.add(to);
      while (!unsorted.isEmpty()) {
        int end = unsorted.pop();
        partition(unsorted.pop(), end);
      }
    }

    private void partition(int first, int end) {
      int pivot = nextSymbol[(first + end) >>> 1];
      int less = first;
      int greater = end;
      for (int entry = first; entry < greater; ) {
        int symbol = nextSymbol[entry];
        if (symbol == pivot) {
          entry++;
        } else if (symbol < pivot) {
          swap(entry++, less++);
        } else {
          swap(entry, --greater);
        }
      }
      if (less - first > 1) {
        unsorted.add(first);
        unsorted.add(less);
      }
      if (end - greater > 1) {
        unsorted.add(greater);
        unsorted.add(end);
      }
      if (greater - less > 1 && pivot != Suffixes.END) {
        addChild(less, greater);
      }
    }

    /**
     * The child with most of the leaves stays here, which keeps the chain of tasks short. Small
     * children go in a few batches, since each task learns its long matches anew.
     */
    private void addChild(int first, int end) {
      if (size() < 2 * TASK_SIZE || end - first > size() / 2) {
        push(first, end, depth, size());
        return;
      }
      if (batch == null) {
        batch = new Task();
      }
      batch.push(first, end, depth, size());
      batch.leaves += end - first;
      if (batch.leaves >= Math.max(TASK_SIZE, size() / 8)) {
        forkBatch();
      }
    }

    private void forkBatch() {
      if (batch != null) {
        forked.add(batch);
        batch.fork();
        batch = null;
      }
    }

    @Override
    public int depth() {
      return depth;
    }

    @Override
    public int parentDepth() {
      return parentDepth;
    }

    @Override
    public int size() {
      return to - from;
    }

    @Override
    public int parentSize() {
      return parentSize;
    }

    @Override
    public int document(int leaf) {
      return document[from + leaf];
    }

    @Override
    public int offset(int leaf) {
      return start(from + leaf);
    }
  }
}
