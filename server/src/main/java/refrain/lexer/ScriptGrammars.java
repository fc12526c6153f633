package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;
import static refrain.lexer.Quote.MULTILINE;

import refrain.lexer.Grammar.Ending;

/** The definitions of JavaScript, TypeScript and Python. */
final class ScriptGrammars {
  private ScriptGrammars() {}

  /** TypeScript without JSX. JavaScript is read by the same rules, so that the two match. */
  static Grammar typescript() {
    Grammar script = new Grammar();
    script.ending = Ending.NEWLINE;
    script.braces = Braces.JAVASCRIPT;
    script.imports = Imports.SCRIPT;
    script.quotesAlike = true;
    script.afterKey = Words.COLON;
    return script
        .letters("$#")
        .forms(Comment.line("//"), Comment.block("/*", "*/"), new Regex())
        .forms(Quote.of("\"", ESCAPES), Quote.of("'", ESCAPES))
        .forms(Quote.of("`", ESCAPES | MULTILINE).interpolating("${"))
        .control("if else for while do switch case try catch finally")
        .keywords("await class default delete enum extends function in instanceof new throw typeof")
        .operands("this super null undefined void break continue debugger return yield")
        .soft("abstract as async declare from get implements interface is keyof namespace of")
        .soft("private protected public readonly satisfies set static type")
        .literals("true false")
        .importKeywords("import export const let var")
        .importNames("require")
        .operators("++ -- @ ...")
        .infix("=> === !== ** **= ?? ??= &&= ||=")
        .dots("?.")
        .tag(Trait.HEAD, "if for switch try")
        .tag(Trait.CLAUSE, "else catch finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ARROW, "=>")
        .tag(Trait.ASSIGN, "return throw yield **= ??= &&= ||=")
        .tag(Trait.DECLARES, "function class")
        .tag(Trait.ENUM, "enum")
        .tag(Trait.ATTRIBUTE, "@")
        .tag(Trait.AFFIX, "++ -- !")
        .flag(Trait.INFIX, "in instanceof extends")
        .flag(Trait.JOINS, "( [ + - * & < as from implements is of satisfies")
        .flag(Trait.BEFORE_LIST, ": ... && || ?? ??= ||= | & < return throw yield await default")
        .flag(Trait.BEFORE_LIST, "import export const let var in extends as is of satisfies keyof");
  }

  static Grammar javascript() {
    return typescript().forms(Jsx.FORM);
  }

  static Grammar component() {
    return typescript().embeddedIn(new ScriptBlocks()).forms(Jsx.FORM);
  }

  static Grammar python() {
    Grammar python = new Grammar();
    python.layout = Layout.PYTHON;
    python.braces = Braces.LISTS;
    python.quotesAlike = true;
    python.afterArgumentName = Words.EQUALS;
    return python
        .forms(Comment.line("#"), new PythonString())
        .forms(PythonString.QUOTES)
        .control("if elif else for while try except finally")
        .keywords("and as assert async await break class continue def del global in is lambda")
        .keywords("nonlocal not or pass raise return with yield")
        .operands("None")
        .literals("True False")
        .importKeywords("import from")
        .operators("@ ... ` **")
        .infix("-> := // //= **= @= <>")
        .tag(Trait.HEAD, "if for try with while")
        .tag(Trait.CLAUSE, "elif except finally else")
        .tag(Trait.DECLARES, "def class")
        .tag(Trait.LAMBDA, "lambda")
        .tag(Trait.ATTRIBUTE, "@")
        .flag(Trait.SECTION, "if elif else for while try except finally with def class async");
  }
}
