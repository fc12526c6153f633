class One {
  static int longestRun(char[] text, char wanted) {
    int best = 0;
    int run = 0;
    for (int i = 0; i < text.length; i++) {
      run = Character.toLowerCase(text[i]) == wanted ? run + 1 : 0;
      if (run > best && text[i] != '\n') {
        best = run;
      }
    }
    return best;
  }
}
