package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;
import static refrain.lexer.Quote.MULTILINE;

import refrain.lexer.Grammar.Ending;

/** The definitions of Ruby, PHP and Lua. */
final class DynamicGrammars {
  private DynamicGrammars() {}

  static Grammar ruby() {
    Grammar ruby = new Grammar();
    ruby.ending = Ending.NEWLINE;
    ruby.layout = Layout.RUBY;
    ruby.braces = Braces.RUBY;
    ruby.imports = Imports.BEFORE_STRING;
    ruby.nameSuffixes = "?!";
    ruby.lastLine = "__END__";
    ruby.quotesAlike = true;
    ruby.hasTrailingLambdas = true;
    Quote string = Quote.of("\"", ESCAPES | MULTILINE).interpolating("#{");
    return ruby.letters("@$")
        .forms(Comment.line("#"), new RubyLiteral(), Heredoc.RUBY)
        .forms(string, string.prefixed(":"), Quote.of("'", ESCAPES | MULTILINE))
        .forms(Quote.of("`", ESCAPES | MULTILINE).interpolating("#{"))
        .control("if unless elsif else for while until case when begin rescue ensure")
        .keywords("alias and class def do in module not or then undef")
        .operands("end self super nil yield return break next redo retry")
        .literals("true false")
        .importNames("require require_relative")
        .operators("-> ** .. ...")
        .infix("=> === <=> =~ !~ ||= &&= **=")
        .dots("&. ::")
        .tag(Trait.HEAD, "if unless case begin")
        .tag(Trait.WHILE, "for while until")
        .tag(Trait.CLAUSE, "elsif else rescue ensure")
        .tag(Trait.CASE, "when in")
        .tag(Trait.ASSIGN, "return ||= &&= **=")
        .tag(Trait.DECLARES, "def class module")
        .tag(Trait.PLAIN, "< >")
        .flag(Trait.SECTION, "if unless while until rescue")
        .flag(Trait.INFIX, "and or")
        .flag(Trait.BEFORE_LIST, "return")
        .unflag(Trait.INFIX, "::")
        .unflag(Trait.JOINS, "{");
  }

  static Grammar php() {
    Grammar php = new Grammar();
    php.imports = Imports.WITHOUT_BLOCK;
    php.ignoresCase = true;
    php.quotesAlike = true;
    php.afterArgumentName = Words.COLON;
    return php.letters("$")
        .embeddedIn(new PhpTags())
        .forms(Comment.block("/*", "*/"), Heredoc.PHP)
        .forms(Quote.of("\"", ESCAPES | MULTILINE), Quote.of("'", ESCAPES | MULTILINE))
        .forms(Quote.of("`", ESCAPES | MULTILINE))
        .control("if elseif else for foreach while do switch case match try catch finally")
        .keywords("abstract and array as break class clone const continue default echo empty")
        .keywords("endfor endforeach endif endswitch endwhile extends final fn function global")
        .keywords(
            "implements instanceof interface isset list new or print private protected public")
        .keywords("readonly return static throw trait unset var xor yield")
        .operands("$this null")
        .literals("true false")
        .importKeywords("use namespace require require_once include include_once")
        .operators("++ -- @ # \\ ...")
        .infix("=> === !== <> <=> ?? ??= .= ** **= ?:")
        .dots("-> ?-> ::")
        .tag(Trait.HEAD, "if for foreach switch try")
        .tag(Trait.CLAUSE, "elseif else catch finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ASSIGN, "return throw ??= .= **=")
        .tag(Trait.DECLARES, "function")
        .tag(Trait.ATTRIBUTE, "#")
        .unflag(Trait.DOT, ".");
  }

  static Grammar lua() {
    Grammar lua = new Grammar();
    lua.ending = Ending.JUXTAPOSITION;
    lua.layout = Layout.LUA;
    lua.braces = Braces.LISTS;
    lua.imports = Imports.SCRIPT;
    lua.quotesAlike = true;
    lua.hasBareHeaders = true;
    lua.afterKey = Words.EQUALS;
    return lua.forms(RawString.LUA, Comment.line("--"))
        .forms(Quote.of("\"", ESCAPES), Quote.of("'", ESCAPES))
        .control("if elseif else for while repeat until")
        .keywords("and do function goto in not or return then")
        .operands("break end nil")
        .literals("true false")
        .importKeywords("local")
        .importNames("require")
        .operators("# ... ::")
        .infix("~= .. //")
        .tag(Trait.HEAD, "if for while")
        .tag(Trait.CLAUSE, "elseif else")
        .tag(Trait.DO, "repeat")
        .tag(Trait.WHILE, "until")
        .tag(Trait.ASSIGN, "return")
        .tag(Trait.DECLARES, "function")
        .tag(Trait.PLAIN, "< >")
        .tag(Trait.OPEN_BRACE, "then do")
        .tag(Trait.CLOSE_BRACE, "end")
        .flag(Trait.BLOCK | Trait.JOINS, "then do")
        .flag(Trait.ENDS, "...")
        .flag(Trait.INFIX, "and or in + - * & < ~")
        .flag(Trait.JOINS, "( [");
  }
}
