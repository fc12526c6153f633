package refrain.lexer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that the stages know of a language. A definition fills it in once, and then it is only read.
 * Spellings are given in one string, with spaces between them.
 */
final class Grammar {
  /** What the scanner does at a byte. */
  static final byte OTHER = 0;

  static final byte LETTER = 1;
  static final byte BLANK = 2;
  static final byte LINE_END = 3;

  /** A byte that is always a whole token. */
  static final byte SINGLE = 4;

  /** A byte that is a whole token before one of {@link #endsOperator}. */
  static final byte OPERATOR = 5;

  static final int LONGEST_OPERATOR = 4;

  private static final Form[] NO_FORMS = {};

  /** What ends a statement, beside a semicolon. */
  enum Ending {
    SEMICOLON,
    NEWLINE,
    /** The start of the next statement, on whatever line. */
    JUXTAPOSITION
  }

  final Lexicon lexicon = new Lexicon();
  final byte[] classes = new byte[256];
  final int[] singles = new int[128];
  final boolean[] wordParts = new boolean[256];
  final boolean[] operatorParts = new boolean[256];
  final boolean[] endsOperator = new boolean[256];

  /** The bytes after a word that call for a second look at it. */
  final boolean[] wordTails = new boolean[256];

  private final Form[][] forms = new Form[256][];

  Ending ending = Ending.SEMICOLON;
  Braces braces = Braces.BY_CONTENT;
  Imports imports = Imports.BY_KEYWORD;
  @Nullable Layout layout;
  @Nullable Host host;

  /** The characters that a name may end in, as Ruby's {@code empty?}. */
  String nameSuffixes = "";

  /** A line that ends the code, as Ruby's {@code __END__}; or "". */
  String lastLine = "";

  /** The symbol between a key and its value in braces, or -1. */
  int afterKey = -1;

  /** The symbol between the name of an argument and its value, or -1. */
  int afterArgumentName = -1;

  /** Whether keywords may be written in any case. They are defined in lower case. */
  boolean ignoresCase;

  /** Whether {@code 'a'} and {@code "a"} are the same literal. */
  boolean quotesAlike;

  /** Whether this is C's text: a backslash joins lines anywhere, and macros need no semicolon. */
  boolean splicesLines;

  /** Whether {@code name:} at the start of a statement is a label. */
  boolean hasLabels;

  /** Whether {@code [...]} at the start of a statement is an attribute. */
  boolean hasSquareAttributes;

  /** Whether a block can be an argument, as in {@code items.map { ... }}. */
  boolean hasTrailingLambdas;

  /** Whether the header of an {@code if} has no parentheses, and so runs to its block. */
  boolean hasBareHeaders;

  /** Whether long arguments are parts, because the language builds its trees from them. */
  boolean splitsArguments;

  /** Starts with the punctuation that nearly all languages share. */
  Grammar() {
    Arrays.fill(forms, NO_FORMS);
    Arrays.fill(wordTails, 128, 256, true);
    for (int b = 0; b < 128; b++) {
      wordParts[b] = Bytes.isWordPart(b);
      classes[b] = Bytes.isLetter(b) ? LETTER : Bytes.isBlank(b) ? BLANK : OTHER;
    }
    classes['\n'] = LINE_END;
    classes['\r'] = LINE_END;
    // There is no ">>", since "List<List<T>>" must equal "List<List<T> >".
    operators("( ) [ ] { } ; + - * & < ! ~");
    infix(", . : ? = == != <= > >= && || | ^ / % << += -= *= /= %= &= |= ^= <<=");
    tag(Trait.OPEN_PAREN, "(").tag(Trait.OPEN_SQUARE, "[").tag(Trait.OPEN_BRACE, "{");
    tag(Trait.CLOSE_PAREN, ")").tag(Trait.CLOSE_SQUARE, "]").tag(Trait.CLOSE_BRACE, "}");
    tag(Trait.SEMICOLON, ";").tag(Trait.COMMA, ",").tag(Trait.COLON, ":");
    tag(Trait.QUESTION, "?").tag(Trait.LESS, "<").tag(Trait.GREATER, ">");
    tag(Trait.ASSIGN, "= += -= *= /= %= &= |= ^= <<=");
    flag(Trait.ENDS, ") ] }").flag(Trait.DOT, ".").flag(Trait.JOINS, "{");
    flag(Trait.BEFORE_LIST, "= , ( [ ?");
  }

  Grammar keywords(String spellings) {
    return define(Symbol.KEYWORD, spellings);
  }

  /** Keywords that branch or loop. */
  Grammar control(String spellings) {
    return define(Symbol.CONTROL, spellings);
  }

  /** Keywords that an expression or a statement can end with. */
  Grammar operands(String spellings) {
    return keywords(spellings).flag(Trait.ENDS, spellings);
  }

  /** Words that are keywords before another word, and names elsewhere. */
  Grammar soft(String spellings) {
    return keywords(spellings).flag(Trait.SOFT, spellings);
  }

  /** Words that are names, yet are to be given traits. */
  Grammar names(String spellings) {
    return define(Symbol.NAME, spellings).flag(Trait.ENDS, spellings);
  }

  Grammar literals(String spellings) {
    return define(Symbol.LITERAL, spellings).flag(Trait.ENDS, spellings);
  }

  /** Words that are names, yet may begin an import. */
  Grammar importNames(String spellings) {
    return names(spellings).flag(Trait.IMPORT, spellings);
  }

  Grammar importKeywords(String spellings) {
    return keywords(spellings).flag(Trait.IMPORT, spellings);
  }

  Grammar operators(String spellings) {
    for (byte b : Words.bytes(spellings)) {
      operatorParts[b] = b != ' ';
    }
    return define(Symbol.PUNCTUATION, spellings);
  }

  /** Operators that stand between two operands only. */
  Grammar infix(String spellings) {
    return operators(spellings).flag(Trait.INFIX, spellings);
  }

  /** Further operators of member access. */
  Grammar dots(String spellings) {
    return infix(spellings).flag(Trait.DOT, spellings);
  }

  /** Further characters that names are made of. */
  Grammar letters(String characters) {
    for (byte b : Words.bytes(characters)) {
      wordParts[b] = true;
      classes[b] = LETTER;
    }
    return this;
  }

  /** Adds forms. Of those that start alike, the one added first is tried first. */
  Grammar forms(Form... added) {
    for (Form form : added) {
      for (byte b : Words.bytes(form.firstCharacters())) {
        forms[b] = Arrays.copyOf(forms[b], forms[b].length + 1);
        forms[b][forms[b].length - 1] = form;
      }
    }
    return this;
  }

  Grammar embeddedIn(Host markup) {
    host = markup;
    return forms(markup);
  }

  Grammar tag(int tag, String spellings) {
    return change(spellings, Trait.TAG, tag);
  }

  Grammar flag(int flags, String spellings) {
    return change(spellings, 0, flags);
  }

  Grammar unflag(int flags, String spellings) {
    return change(spellings, flags, 0);
  }

  private Grammar define(int kind, String spellings) {
    for (String spelling : spellings.split(" ", -1)) {
      lexicon.define(spelling, kind);
    }
    return this;
  }

  private Grammar change(String spellings, int cleared, int set) {
    for (String spelling : spellings.split(" ", -1)) {
      int slot = lexicon.find(Words.hash(spelling));
      if (slot < 0) {
        throw new IllegalArgumentException("Not defined yet: " + spelling);
      }
      lexicon.setTraits(slot, (lexicon.traits(slot) & ~cleared) | set);
    }
    return this;
  }

  /** Completes the scanner's tables. */
  Grammar finish() {
    for (int b = 0; b < 128; b++) {
      int slot = lexicon.find(Words.extend(Words.SEED, b));
      if (forms[b].length > 0 && Bytes.isLetter(b)) {
        // A form that starts with a letter is tried only for a word before one of these.
        wordTails['"'] = true;
        wordTails['\''] = true;
        wordTails['#'] = true;
      } else if (forms[b].length > 0) {
        classes[b] = OTHER;
      } else if (classes[b] == OTHER && slot >= 0 && isSameEverywhere(b, slot)) {
        classes[b] = Bytes.isOneOf(b, "(){}[],") ? SINGLE : OPERATOR;
        singles[b] = slot;
      }
      endsOperator[b] = Bytes.isLetter(b) || Bytes.isSpace(b) || b == '(';
      wordTails[b] |= Bytes.isOneOf(b, nameSuffixes);
    }
    return this;
  }

  /** Whether an operator's traits do not depend on the token before it. */
  private boolean isSameEverywhere(int b, int slot) {
    return b != '*' && b != '\\' && Trait.tag(lexicon.traits(slot)) != Trait.AFFIX;
  }

  Form[] formsAt(int firstByte) {
    return forms[firstByte & 0xFF];
  }
}
