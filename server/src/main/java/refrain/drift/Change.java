package refrain.drift;

/**
 * Old tokens that gave way to new ones. Either side may be empty, and some tokens may be on both.
 *
 * @param atEdge whole statements put just before or after the copy
 */
record Change(int oldFrom, int oldTo, int newFrom, int newTo, boolean atEdge) {
  int growth() {
    return (newTo - newFrom) - (oldTo - oldFrom);
  }
}
