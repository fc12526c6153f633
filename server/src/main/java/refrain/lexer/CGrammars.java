package refrain.lexer;

import static refrain.lexer.Quote.ESCAPES;

/** The definitions of C, C++, Objective-C and C#. */
final class CGrammars {
  private CGrammars() {}

  /**
   * One grammar serves C, C++ and Objective-C, since a header does not say which it is in and code
   * is copied between them. Words of C++ that C programs use as names are soft, or names.
   */
  static Grammar c() {
    Grammar c = new Grammar();
    c.splicesLines = true;
    c.hasLabels = true;
    c.imports = Imports.USING;
    Quote string = Quote.of("\"", ESCAPES);
    Quote character = Quote.of("'", ESCAPES);
    return c.letters("$@")
        .forms(Comment.line("//"), Comment.block("/*", "*/"), RawString.CPP)
        .forms(new Directive("include", "import", "pragma", "error", "warning", "line"))
        .forms(string, string.prefixed("L"), string.prefixed("u8"), string.prefixed("u"))
        .forms(string.prefixed("U"), string.prefixed("@"), character, character.prefixed("L"))
        .control("if else for while do switch case try catch @try @catch @finally")
        .keywords("auto bool break char const constexpr continue decltype default double enum")
        .keywords("extern float goto inline int long noexcept register return short signed sizeof")
        .keywords("static struct throw typedef typename union unsigned void volatile")
        .keywords("const_cast dynamic_cast reinterpret_cast static_cast co_await co_return")
        .keywords("@ @interface @implementation @protocol @end @optional @required @property")
        .keywords("@public @protected @private @selector @throw @synchronized @autoreleasepool")
        .soft("class delete explicit friend mutable namespace new public private protected")
        .soft("using virtual")
        .names("template override final")
        .operands("this nullptr NULL nil")
        .literals("true false YES NO")
        .importKeywords("@import")
        .operators("++ -- # ## ... \\")
        .dots("-> ::")
        .flag(Trait.IMPORT, "using")
        .tag(Trait.HEAD, "if for switch try @try")
        .tag(Trait.CLAUSE, "else catch @catch @finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default public private protected")
        .tag(Trait.ASSIGN, "return throw co_return")
        .tag(Trait.DECLARES, "namespace template")
        .tag(Trait.STRUCT, "struct union class")
        .tag(Trait.ENUM, "enum")
        .tag(Trait.ONE_LINE, "@interface @implementation @protocol @end @optional @required")
        .flag(Trait.JOINS, "const noexcept override final throw volatile")
        .flag(Trait.BEFORE_LIST, "return @")
        .unflag(Trait.INFIX, "::");
  }

  static Grammar csharp() {
    Grammar csharp = new Grammar();
    csharp.hasLabels = true;
    csharp.hasSquareAttributes = true;
    csharp.imports = Imports.USING;
    csharp.afterKey = Words.EQUALS;
    csharp.afterArgumentName = Words.COLON;
    Quote string = Quote.of("\"", ESCAPES);
    Quote verbatim = Quote.of("\"", Quote.DOUBLES | Quote.MULTILINE);
    return csharp
        .letters("@")
        .forms(Comment.line("//"), Comment.block("/*", "*/"), RawString.CSHARP)
        .forms(
            new Directive("region", "endregion", "pragma", "nullable", "error", "warning", "line"))
        .forms(string, string.prefixed("$").interpolating("{"), Quote.of("'", ESCAPES))
        .forms(verbatim.prefixed("@"), verbatim.prefixed("$@").interpolating("{"))
        .forms(verbatim.prefixed("@$").interpolating("{"))
        .control("if else for foreach while do switch case try catch finally")
        .keywords("abstract as await bool break byte char checked class const continue decimal")
        .keywords("default delegate double enum event explicit extern fixed float goto implicit in")
        .keywords("int interface internal is lock long new object operator out override params")
        .keywords("private protected public readonly ref return sbyte sealed short sizeof")
        .keywords("stackalloc static string struct throw typeof uint ulong unchecked unsafe ushort")
        .keywords("var virtual void volatile")
        .operands("this base null")
        .literals("true false")
        .importKeywords("using namespace")
        .importNames("global")
        .operators("++ -- # ..")
        .infix("=> ?? ??=")
        .dots("?. -> ::")
        .tag(Trait.HEAD, "if for foreach switch try lock")
        .tag(Trait.CLAUSE, "else catch finally")
        .tag(Trait.DO, "do")
        .tag(Trait.WHILE, "while")
        .tag(Trait.CASE, "case")
        .tag(Trait.LABEL, "default")
        .tag(Trait.ASSIGN, "return throw new => ??=")
        .tag(Trait.ENUM, "enum")
        .flag(Trait.INFIX, "as is");
  }
}
