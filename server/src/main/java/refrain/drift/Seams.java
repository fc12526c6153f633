package refrain.drift;

import java.util.List;

/**
 * Chooses the gaps around and between the tokens that go into a sibling. They start out as the
 * edited copy has them. At both ends the sibling's own comments and line breaks then take their
 * place, so that none is lost and none of the edited copy's old ones comes along.
 */
final class Seams {
  private final List<Gap> gaps;
  private final int last;

  /** The gaps are changed in place. There is one more of them than there are new tokens. */
  Seams(List<Gap> gaps) {
    this.gaps = gaps;
    last = gaps.size() - 1;
  }

  /**
   * The tokens go into one gap of the sibling.
   *
   * @param ownInFront that gap, indented as it should be if it comes before them
   * @param linesBefore the line ends that the edited copy had at this place
   */
  void insertInto(Gap own, Gap ownInFront, int linesBefore) {
    if (!own.breaks()) {
      return;
    }
    Gap front = gaps.get(0);
    Gap back = gaps.get(last);
    int oldLines = Math.max(0, linesBefore - 1);
    if (!front.breaks() && !back.breaks()) {
      if (linesBefore == 0 || own.hasCommentLine()) {
        // The line breaks on the side to which the new tokens do not cling.
        gaps.set(back.head().isEmpty() && !front.head().isEmpty() ? 0 : last, own);
      }
      return;
    }
    boolean staysInFront =
        !back.breaks()
            || own.hasDocstring()
            || back.ownLines() < oldLines
            || (front.hasCommentLine() && !back.hasCommentLine() && oldLines > 0);
    if (front.breaks() && staysInFront) {
      gaps.set(0, ownInFront.followedBy(front, oldLines));
      if (back.breaks() && front.ownLines() < oldLines) {
        gaps.set(last, back.withTail(back.tail().subList(back.ownLines(), back.tail().size())));
      }
    } else if (front.breaks()) {
      gaps.set(0, front.withHead(own.head()));
      gaps.set(last, own.ownLines() == 0 && oldLines == 0 ? back : back.withTail(own.tail()));
    } else {
      gaps.set(last, own);
    }
  }

  /** Tokens of the sibling go, and nothing comes. These were the gaps before and after them. */
  void removeBetween(Gap before, Gap after) {
    Gap joined = gaps.get(0);
    if (joined.breaks()) {
      boolean keepsComment = before.hasCommentLine() && joined.hasCommentLine();
      Gap lower = after.breaks() ? after : before.breaks() ? before : joined;
      if (before.breaks() && after.breaks() && (keepsComment || before.hasDocstring())) {
        lower = before.followedBy(after, 0);
      } else if (before.breaks()
          && !after.hasCommentLine()
          && joined.ownLines() > lower.ownLines()) {
        lower = before.hasCommentLine() ? lower : before.followedBy(lower, lower.ownLines());
      }
      gaps.set(0, lower.withHead((before.breaks() ? before : lower).head()));
    }
  }

  /**
   * The new tokens replace some of the sibling's, and this gap lay at one end of those.
   *
   * @param brokeBefore whether the edited copy had a line end at this place
   */
  void replaceBeside(Gap own, boolean isFront, boolean brokeBefore) {
    int index = isFront ? 0 : last;
    Gap theirs = gaps.get(index);
    if (own.breaks() && theirs.breaks() && isFront) {
      boolean gainedComment = theirs.hasCommentLine() && !brokeBefore;
      gaps.set(index, own.followedBy(theirs, gainedComment ? 0 : theirs.ownLines()));
    } else if (own.breaks() && (theirs.breaks() || !brokeBefore)) {
      gaps.set(index, own);
    }
  }
}
