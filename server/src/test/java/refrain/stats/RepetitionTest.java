package refrain.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import refrain.clones.Copy;
import refrain.lexer.Languages;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** The suffix array's figures against plain searches over lists of words. */
class RepetitionTest {
  private static final int OLD_PHRASE = 3;

  @Provide
  Arbitrary<List<String>> texts() {
    List<String> words = List.of("a", "größe", "+", "値", ";", "if");
    return Arbitraries.integers()
        .between(1, words.size())
        .flatMap(
            size -> Arbitraries.of(words.subList(0, size)).list().ofMaxSize(30).list().ofMaxSize(4))
        .map(files -> files.stream().map(file -> String.join(" ", file)).toList());
  }

  @Property(tries = 300, seed = "1")
  void distinctSequencesAreCounted(@ForAll("texts") List<String> texts) {
    var sequences = new HashSet<List<String>>();
    for (List<String> words : wordsOf(lex(texts))) {
      for (int from = 0; from < words.size(); from++) {
        for (int to = from + 1; to <= words.size(); to++) {
          sequences.add(words.subList(from, to));
        }
      }
    }
    assertEquals(sequences.size(), Repetition.of(lex(texts)).distinctSequences);
  }

  @Property(tries = 300, seed = "2")
  void phrasesAreTheLongestEarlierMatches(@ForAll("texts") List<String> texts) {
    List<List<String>> files = wordsOf(lex(texts));
    int[] phrases = new int[files.size()];
    int[] newTokens = new int[files.size()];
    var earlier = new ArrayList<String>();
    for (int file = 0; file < files.size(); file++) {
      List<String> words = files.get(file);
      int start = earlier.size();
      earlier.addAll(words);
      earlier.add("end of " + file);
      for (int at = 0; at < words.size(); phrases[file]++) {
        int length = 0;
        while (at + length < words.size()
            && Collections.indexOfSubList(earlier, words.subList(at, at + length + 1))
                < start + at) {
          length++;
        }
        newTokens[file] += length < OLD_PHRASE ? Math.max(1, length) : 0;
        at += Math.max(1, length);
      }
    }
    Repetition repetition = Repetition.of(lex(texts), OLD_PHRASE);
    assertArrayEquals(phrases, repetition.phrases);
    assertArrayEquals(newTokens, repetition.newTokens);
  }

  @Property(tries = 300, seed = "3")
  void theLongestRepeatDoesNotOverlapItself(@ForAll("texts") List<String> texts) {
    var all = new ArrayList<String>();
    for (List<String> words : wordsOf(lex(texts))) {
      all.addAll(words);
      all.add("end at " + all.size());
    }
    int longest = 0;
    for (int first = 0; first < all.size(); first++) {
      for (int second = first + 1; second < all.size(); second++) {
        int length = 0;
        while (first + length < second
            && all.get(first + length).equals(all.get(second + length))) {
          length++;
        }
        longest = Math.max(longest, length);
      }
    }
    Repeat repeat = Repetition.of(lex(texts)).longestRepeat;
    if (longest == 0) {
      assertNull(repeat);
    } else {
      assertEquals(longest, repeat.first().tokens());
      assertEquals(wordsOf(repeat.first()), wordsOf(repeat.second()));
      assertFalse(repeat.first().overlaps(repeat.second()));
    }
  }

  @Test
  void ignoredCodeRepeatsNothing() {
    String text = "a; /* refrain:ignore-start */ b + c + d; /* refrain:ignore-end */";
    Repetition repetition = Repetition.of(lex(List.of(text, text)));
    assertEquals(List.of("a", ";"), wordsOf(repetition.longestRepeat.first()));
    assertEquals(3, repetition.distinctSequences);
  }

  private static List<SourceFile> lex(List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                SourceFile.of(Path.of(i + ".java"), Languages.named("java"), Text.of(texts.get(i))))
        .toList();
  }

  private static List<List<String>> wordsOf(List<SourceFile> files) {
    return files.stream().map(file -> wordsOf(new Copy(file, 0, file.tokens().count()))).toList();
  }

  private static List<String> wordsOf(Copy copy) {
    return IntStream.range(copy.firstToken(), copy.endToken())
        .mapToObj(copy.file().tokens()::spelling)
        .toList();
  }
}
