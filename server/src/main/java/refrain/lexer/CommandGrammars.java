package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;
import static refrain.lexer.Quote.MULTILINE;

/** The definitions of the shell and SQL. */
final class CommandGrammars {
  private CommandGrammars() {}

  static Grammar shell() {
    Grammar shell = new Grammar();
    shell.ending = Grammar.Ending.NEWLINE;
    shell.layout = Layout.SHELL;
    shell.braces = Braces.LISTS;
    shell.hasBareHeaders = true;
    return shell
        .letters("-./:%@^~*?")
        .forms(Quote.of("'", ESCAPES | MULTILINE).prefixed("$"), new ShellWord(), ShellWord.STRING)
        .forms(Quote.of("'", MULTILINE), Quote.of("`", ESCAPES | MULTILINE), Heredoc.SHELL)
        .control("if elif else for while until case")
        .keywords("then do function")
        .operands("fi done esac")
        .importKeywords("source .")
        .operators("$ ;; ;& ;;& <<< >& <& &>")
        .infix("|&")
        .tag(Trait.PLAIN, ", < > [ ] : ?")
        .tag(Trait.HEAD, "if for while until case")
        .tag(Trait.CLAUSE, "elif else")
        .tag(Trait.DECLARES, "function")
        .tag(Trait.OPEN_BRACE, "then do")
        .tag(Trait.CLOSE_BRACE, "fi done esac")
        .flag(Trait.BLOCK | Trait.JOINS, "then do {")
        .flag(Trait.ENDS, "& = , $ + ! [")
        .unflag(Trait.INFIX | Trait.DOT, ". : , > >= <= == != << - / ? * % ^");
  }

  static Grammar sql() {
    Grammar sql = new Grammar();
    sql.layout = Layout.SQL;
    sql.braces = Braces.LISTS;
    sql.ignoresCase = true;
    sql.splitsArguments = true;
    Quote string = Quote.of("'", MULTILINE | Quote.DOUBLES);
    Quote escaped = Quote.of("'", MULTILINE | Quote.DOUBLES | ESCAPES);
    return sql.letters("@#")
        .forms(Comment.line("--"), Comment.line("\\"), Comment.block("/*", "*/"), new DollarQuote())
        .forms(string, string.prefixed("N"), escaped.prefixed("E"), escaped.prefixed("e"))
        .forms(new QuotedName('"'), new QuotedName('`'))
        .control("case when if elsif elseif else while loop where having join")
        .keywords("add all alter and as asc begin between by check column constraint create cross")
        .keywords("declare default delete desc distinct do drop end except exists for foreign from")
        .keywords("full function go grant group in index inner insert intersect into is left like")
        .keywords("limit not on or order outer primary procedure references replace return")
        .keywords("returning returns right select set table then trigger union unique update using")
        .keywords("values view with")
        .keywords("atomic deferred exclusive immediate isolation repeat tran transaction work")
        .operands("null")
        .literals("true false")
        .infix("<> := :: -> ->> =>")
        .tag(Trait.PLAIN, "< > { } = += -= *= /= %= &= |= ^= <<=")
        .flag(Trait.SECTION, "select from where group having order limit union intersect except")
        .flag(Trait.SECTION, "join left right inner full cross values set returning")
        .flag(Trait.JOINS, "left right inner full cross outer union all");
  }
}
