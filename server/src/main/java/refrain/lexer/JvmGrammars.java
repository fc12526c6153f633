package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;
import static refrain.lexer.Quote.MULTILINE;

/** The definitions of Java, Kotlin and Scala. */
final class JvmGrammars {
  private JvmGrammars() {}

  static Grammar java() {
    Grammar java = new Grammar();
    java.hasLabels = true;
    return java.letters("$")
        .forms(Comment.line("//"), Comment.block("/*", "*/"))
        .forms(
            Quote.of("\"\"\"", ESCAPES | MULTILINE),
            Quote.of("\"", ESCAPES),
            Quote.of("'", ESCAPES))
        .control("if else for while do switch case try catch finally")
        .keywords("abstract assert boolean break byte char class continue default double enum")
        .keywords("extends final float implements instanceof int interface long native new private")
        .keywords("protected public return short static strictfp synchronized throw throws")
        .keywords("transient void volatile")
        .operands("this super null")
        .literals("true false")
        .importKeywords("import package")
        .operators("++ -- @ ...")
        .infix("->")
        .dots("::")
        .tag(Trait.HEAD, "if for switch try")
        .tag(Trait.CLAUSE, "else catch finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ARROW, "->")
        .tag(Trait.ASSIGN, "return throw new")
        .tag(Trait.ENUM, "enum")
        .tag(Trait.ATTRIBUTE, "@")
        .flag(Trait.INFIX, "instanceof");
  }

  static Grammar kotlin() {
    Grammar kotlin = withLambdas();
    return kotlin
        .forms(Quote.of("\"\"\"", MULTILINE | Quote.GREEDY).interpolating("${"))
        .forms(Quote.of("\"", ESCAPES).interpolating("${"), Quote.of("'", ESCAPES))
        .control("when")
        .keywords("as fun in interface is typealias")
        .operands("break continue")
        .soft("abstract annotation by companion const data enum final infix inline inner internal")
        .soft(
            "lateinit open operator override private protected public sealed suspend vararg where")
        .infix("-> ?: === !== .. ..<")
        .dots("?. ::")
        .operators("++ --")
        .tag(Trait.HEAD, "when")
        .tag(Trait.ARROW, "->")
        .tag(Trait.DECLARES, "fun interface")
        .tag(Trait.AFFIX, "++ -- ! ?")
        .flag(Trait.INFIX, "as")
        .flag(Trait.JOINS, "by where")
        .unflag(Trait.INFIX, "::");
  }

  static Grammar scala() {
    Grammar scala = withLambdas();
    scala.imports = Imports.WITHOUT_BLOCK;
    scala.layout = Layout.SCALA;
    return scala
        .forms(new Interpolator(), Interpolator.TEXT, Interpolator.STRING, new Apostrophe())
        .control("case match")
        .keywords("abstract def enum extends final given implicit lazy new override private")
        .keywords("protected sealed then trait type with yield")
        .infix("=> <- -> :: ::: ++ ++= :+ +: <: >: #")
        .tag(Trait.CASE, "case")
        .tag(Trait.ARROW, "=>")
        .tag(Trait.DECLARES, "def trait enum")
        .tag(Trait.PLAIN, "do ?")
        .flag(Trait.INFIX, "do extends match then with yield");
  }

  /** What Kotlin and Scala share. */
  private static Grammar withLambdas() {
    Grammar shared = new Grammar();
    shared.ending = Grammar.Ending.NEWLINE;
    shared.braces = Braces.BLOCKS;
    shared.hasTrailingLambdas = true;
    shared.afterArgumentName = Words.EQUALS;
    return shared
        .letters("$")
        .forms(Comment.line("//"), Comment.nesting("/*", "*/"), new QuotedName('`'))
        .control("if else for while do try catch finally")
        .keywords("class object throw val var")
        .operands("this super null return")
        .literals("true false")
        .importKeywords("import package")
        .operators("@")
        .tag(Trait.HEAD, "if for try")
        .tag(Trait.CLAUSE, "else catch finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.ASSIGN, "return throw")
        .tag(Trait.DECLARES, "class object")
        .tag(Trait.ATTRIBUTE, "@");
  }
}
