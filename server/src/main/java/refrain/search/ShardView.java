package refrain.search;

import java.util.BitSet;

/**
 * The documents of a shard that count, and the index of each in the corpus. The others have
 * changed, or a glob leaves them out.
 */
record ShardView(Shard shard, BitSet visible, int[] indexes) {
  ShardView(Shard shard) {
    this(shard, new BitSet(), new int[shard.documents().size()]);
  }

  boolean shows(int position) {
    return visible.get(shard.documentAt(position));
  }

  int[] visibleIndexes() {
    return visible.stream().map(number -> indexes[number]).toArray();
  }

  BitSet hidden() {
    BitSet hidden = (BitSet) visible.clone();
    hidden.flip(0, shard.documents().size());
    return hidden;
  }

  long bytesOf(BitSet documents) {
    long bytes = 0;
    for (int number = -1; (number = documents.nextSetBit(number + 1)) >= 0; ) {
      bytes += shard.end(number) - shard.start(number) + 1;
    }
    return bytes;
  }
}
