package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Constructs that have put lexers out of step. Each stands above a block of code, whose symbols and
 * places must be what they are without it.
 */
class ConstructsTest {
  private static final List<Arguments> CASES = new ArrayList<>();

  static {
    String all =
        "java kotlin scala c cpp objective-c csharp javascript typescript tsx go rust python ruby php swift dart lua shell sql";
    add(all, "größe = 名前 + ω;", "a = \"😀\"; \u0001 § \u00a0 \f", "a = b(c;");
    add("java kotlin scala c csharp javascript go python swift dart lua", "a = \"never closed");
    add("java kotlin scala c csharp javascript go rust php swift dart sql", "/* never closed");
    add("java c csharp javascript go python dart lua", "a = 'never closed");
    add(
        "c cpp objective-c",
        "auto a = R\"x(\n)\" \" /* {\n)x\";",
        "auto a = u8R\"(\\)\";",
        "int a = 1'000'000 + 0xF'F; char b = '\"';",
        "#if 0\nit's not\ndone {\n#endif",
        "#error it's wrong",
        "#define OPEN {",
        "in\\\nt a = \"b\\\nc\"; // d \\\n e {",
        "in\\\r\nt a; /\\\r\n* ' *\\\r\n/");
    add(
        "csharp",
        "var a = @\"c:\\\"; var b = @\"\"\"\n{\";",
        "var a = $\"{{ {b[\"}\"]} {c:0.0}\";",
        "var a = $@\"{b}\\\" + @$\"{c(\"'\")}\n\\\";",
        "var a = $$\"\"\"\"\n \"\"\" { \n\"\"\"\";",
        "#region it's here");
    add(
        "java",
        "String a = \"\"\"\n \" \\\"\"\" {\n \"\"\";",
        "char a = '\\u0027', b = '\\'', c = '\"';");
    add("kotlin scala swift", "val `it's {` = 1");
    add("kotlin scala swift dart rust", "/* a /* ' */ \" { */");
    add("kotlin scala", "val a = '\\u0022'", "val a = \"\"\"\\\n\"{\"\"\"\"");
    add("kotlin", "val a = \"${b(\"}\", '\"')} \\${\"", "val a = \"\"\"${\"\"\"{\"\"\"}\"\"\"");
    add("scala", "val a = msg\"${b(\"}\", '\"')}\"", "val a = \"${\"", "val a = 'name");
    add(
        "swift",
        "let a = \"\\(b(\")\"))\"",
        "let a = ##\"\"#\\\"##",
        "let a = \"\"\"\n \" {\n \"\"\"");
    add("dart", "var a = '${b('}')}' r'\\';", "var a = '''\n ' {\n''';");
    add(
        "javascript typescript tsx",
        "a = /[/`\"]\\/{/g.test(b)",
        "a = b / c; d = (e) / 2 + '/'",
        "a = b++ / 2 + '/'",
        "if (a) /'/.test(b)",
        "function a() { return /`/ }",
        "a = `${b(`${c /* ` */}}`)} \\` ${/`/.d}`",
        "class A { #b = 1; @c() d() { return #b in this } }",
        "a = b\n  .c()\nd++");
    add(
        "javascript tsx",
        "a = <p title=\"\\\">It's // a ` {b && <i>\"</i>} /*</p>",
        "a = <><b /></>",
        "a = <T,>(b) => '</T>'");
    add("typescript", "a = <T>b + '</T>'");
    add(
        "go",
        "var a = `\\\n\" {`",
        "var a = \"\\\\\"",
        "var a, b = '世', '\\''",
        "import (\n\"a\"\n)");
    add(
        "rust",
        "fn a<'b>(c: &'b str) -> char { 'd: loop { break 'd '{'; } }",
        "let a = ['\\'', '\"', 'é', b'{'];",
        "let a = r##\"\"#\\\"##; let b = br\"\\\";");
    add(
        "python",
        "a = rb'\\'' + U\"'\" + Rf'\\{b}'",
        "a = '''\n ' \"\"\" (\n'''",
        "a = f\"{b!r:'>{c}} {{\" + f'{d['e']}' + f\"{f'{g}'}\"",
        "a = f\"{b(\n\"(\"\n)}\"",
        "\"\"\"It's a docstring.\n\"\"\"",
        "from a import (\n  b,\n  c)",
        "print `a`");
    add(
        "ruby",
        "a(<<~ONE, <<-'TWO')\n  it's\n  ONE\n  \" do\n  TWO",
        "a = \"#{b(\"}\")} #{$'} #{c.sub(/'/, '')}\"",
        "a = %w[it's do] + %q(a (\") b) + %r{'}i",
        "a = b % c; d = e / f; g << h; i = j ? k : l",
        "a = [?', ?\", :\"b\", :end, :/, $', b.class]",
        "=begin\nit's\n=end",
        "def for(a) end\nalias / +\nmodule A end",
        "if a.any? { b }\n  c\nend");
    add(
        "php",
        "$a = <<<ONE\n  it's {$b}\n  ONE;",
        "a(<<<'ONE'\n\" {\nONE, 1);",
        "$a = \"{$b['c']} {$d[\"e\"]} ${f}\"; # it's",
        "?><p>It's { /* <?= $a ?></p><?php",
        "// a ?> it's <?php");
    add("lua", "a = [==[\n ]] ' \n]==]", "--[[ it's\n do ]]", "a = 'b\\z\n  c'");
    add(
        "shell",
        "cat <<'ONE' <<- TWO\nit's\nONE\n\t\" (\n\tTWO",
        "a=\"$(b \"it's\")\" c=${#d} e=$'\\''",
        "echo it\\'s done a#b $# $((1 << 2)) <<< c",
        "for a do b; done",
        "case a in b) c;;& (d|e) ! { f; } ;; esac");
    add("sql", "select 'it''s\\', E'\\'', \"a'\", $b$ ' $b$; -- it's", "select 1\nGO");
    add(
        "vue svelte",
        "</script><p>It's `</p><!-- <script> --><script>",
        "/* A licence, 'as is'. */");
  }

  private static void add(String languages, String... constructs) {
    for (String language : languages.split(" ", -1)) {
      for (String construct : constructs) {
        CASES.add(Arguments.of(language, construct));
      }
    }
  }

  static List<Arguments> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void leavesTheBlockBelowAlone(String language, String construct) {
    String opening =
        switch (language) {
          case "php" -> "<?php ";
          case "vue", "svelte" -> "<script>";
          default -> "";
        };
    String blankLines = "\n".repeat((int) construct.lines().count());
    Tokens alone = Outline.lex(language, opening + blankLines + block(language));
    Tokens below = Outline.lex(language, opening + construct + "\n" + block(language));

    int first = below.count() - alone.count();
    assertTrue(alone.count() > 10 && first >= 0, () -> Outline.of(below));
    assertArrayEquals(
        alone.symbols(),
        Arrays.copyOfRange(below.symbols(), first, below.count()),
        () -> Outline.of(below));
    for (int token = 0; token < alone.count(); token++) {
      assertEquals(alone.range(token, token + 1), below.range(first + token, first + token + 1));
    }
  }

  /** It has both sorts of quote, so that a string left open above would show. */
  private static String block(String language) {
    return switch (language) {
      case "python" -> "if ready:\n  send(\"a\", 'b')\ncount = count + 1\n";
      case "ruby", "lua" -> "if ready then\n  send(\"a\", 'b')\nend\ncount = count + 1\n";
      case "shell" -> "if ready; then\n  send \"a\" 'b'\nfi\ncount=$count\n";
      case "sql" -> "update carts set a = 'b' where \"c\" = 1;\ndelete from items;\n";
      default -> "if (ready) {\n  send(\"a\", 'b');\n}\ncount = count + 1;\n";
    };
  }
}
