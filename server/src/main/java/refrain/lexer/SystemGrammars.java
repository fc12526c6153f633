package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;
import static refrain.lexer.Quote.MULTILINE;

import refrain.lexer.Grammar.Ending;

/** The definitions of Go, Rust, Swift and Dart. */
final class SystemGrammars {
  private SystemGrammars() {}

  static Grammar go() {
    Grammar go = new Grammar();
    go.ending = Ending.NEWLINE;
    go.braces = Braces.GO;
    go.hasLabels = true;
    go.hasBareHeaders = true;
    go.afterKey = Words.COLON;
    return go.forms(Comment.line("//"), Comment.block("/*", "*/"))
        .forms(Quote.of("\"", ESCAPES), Quote.of("'", ESCAPES), Quote.of("`", MULTILINE))
        .control("if else for switch select case")
        .keywords("chan const default defer func go goto interface map range struct type var")
        .operands("break continue fallthrough return nil")
        .literals("true false")
        .importKeywords("import package")
        .operators("++ -- <- ...")
        .infix(":= &^ &^=")
        .tag(Trait.HEAD, "if for switch select")
        .tag(Trait.CLAUSE, "else")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ASSIGN, "return := &^=")
        .tag(Trait.DECLARES, "func")
        .tag(Trait.STRUCT, "struct interface")
        .tag(Trait.ENUM, "const type var")
        .tag(Trait.PLAIN, "< >")
        .flag(Trait.ENDS, "++ --")
        .unflag(Trait.JOINS, "{")
        .unflag(Trait.INFIX, "^");
  }

  static Grammar rust() {
    Grammar rust = new Grammar();
    rust.braces = Braces.RUST;
    rust.imports = Imports.RUST;
    rust.hasBareHeaders = true;
    rust.afterKey = Words.COLON;
    Quote string = Quote.of("\"", ESCAPES | MULTILINE);
    return rust.forms(Comment.line("//"), Comment.nesting("/*", "*/"), RawString.RUST)
        .forms(string, string.prefixed("b"), string.prefixed("c"))
        .forms(Quote.of("'", ESCAPES).prefixed("b"), new Apostrophe())
        .control("if else for while loop match")
        .keywords("as async await break const continue crate dyn enum fn impl in let mod move mut")
        .keywords("ref return static struct trait type unsafe where")
        .operands("self Self super")
        .literals("true false")
        .importKeywords("use pub extern")
        .operators("# $ @ .. ..= ...")
        .infix("-> =>")
        .dots("::")
        .tag(Trait.HEAD, "if for while loop match")
        .tag(Trait.CLAUSE, "else")
        .tag(Trait.ARROW, "=>")
        .tag(Trait.ASSIGN, "return")
        .tag(Trait.DECLARES, "fn")
        .tag(Trait.ENUM, "enum struct")
        .tag(Trait.ATTRIBUTE, "#")
        .tag(Trait.AFFIX, "?")
        .flag(Trait.INFIX, "as")
        .unflag(Trait.INFIX, ":: | ||")
        .unflag(Trait.BEFORE_LIST, "= , ( [ ?");
  }

  static Grammar swift() {
    Grammar swift = new Grammar();
    swift.ending = Ending.NEWLINE;
    swift.braces = Braces.BLOCKS;
    swift.hasLabels = true;
    swift.hasBareHeaders = true;
    swift.hasTrailingLambdas = true;
    swift.splitsArguments = true;
    swift.afterArgumentName = Words.COLON;
    return swift
        .letters("$#")
        .forms(Comment.line("//"), Comment.nesting("/*", "*/"), new QuotedName('`'))
        .forms(Comment.line("#if "), Comment.line("#else"), Comment.line("#endif"), RawString.SWIFT)
        .forms(Quote.of("\"\"\"", ESCAPES | MULTILINE).interpolating("\\("))
        .forms(Quote.of("\"", ESCAPES).interpolating("\\("))
        .control("if else for while repeat switch case guard do catch")
        .keywords(
            "as await class default defer deinit enum extension fileprivate func in init inout")
        .keywords("internal is let private protocol public static struct subscript throw try")
        .keywords("typealias var where")
        .operands("self Self super nil break continue fallthrough return throws rethrows")
        .soft("convenience final lazy mutating open override required some weak")
        .literals("true false")
        .importKeywords("import")
        .operators("@ \\ ...")
        .infix("-> ?? === !== ..<")
        .dots("?.")
        .tag(Trait.HEAD, "if for switch guard do")
        .tag(Trait.CLAUSE, "else catch")
        .tag(Trait.DO, "repeat")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ARROW, "in")
        .tag(Trait.ASSIGN, "return throw")
        .tag(Trait.DECLARES, "class deinit enum extension func init protocol struct subscript")
        .tag(Trait.ATTRIBUTE, "@")
        .tag(Trait.AFFIX, "! ?")
        .flag(Trait.INFIX, "as in is where throws rethrows")
        .flag(Trait.JOINS, "+ - * &");
  }

  static Grammar dart() {
    Grammar dart = new Grammar();
    dart.imports = Imports.BEFORE_STRING;
    dart.hasLabels = true;
    dart.quotesAlike = true;
    dart.splitsArguments = true;
    dart.afterArgumentName = Words.COLON;
    for (String quote : new String[] {"\"\"\"", "'''", "\"", "'"}) {
      int lines = quote.length() == 3 ? MULTILINE : 0;
      dart.forms(Quote.of(quote, lines).prefixed("r"));
      dart.forms(Quote.of(quote, lines | ESCAPES).interpolating("${"));
    }
    return dart.letters("$")
        .forms(Comment.line("//"), Comment.nesting("/*", "*/"))
        .control("if else for while do switch case try catch finally")
        .keywords("assert await break class const continue default enum extends final in is new")
        .keywords("rethrow return throw var void with yield")
        .soft("abstract as factory get implements late on required set static")
        .operands("this super null")
        .literals("true false")
        .importNames("import export library part")
        .operators("++ -- @ # ... ...?")
        .infix("=> ?? ??= ~/")
        .dots("?. .. ?..")
        .tag(Trait.HEAD, "if for switch try")
        .tag(Trait.CLAUSE, "else catch finally on")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ASSIGN, "return throw => ??=")
        .tag(Trait.ENUM, "enum")
        .tag(Trait.ATTRIBUTE, "@")
        .flag(Trait.INFIX, "as in is");
  }
}
