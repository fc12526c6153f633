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
        .forms(Quote.of("\"\"\"", ESCAPES | MULTILINE), Quote.of("\"", ESCAPES), Quote.of("'", ESCAPES))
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
}
