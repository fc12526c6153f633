package refrain.lexer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The languages that Refrain reads. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(
          new Language("java", "java", "//", "java"),
          new Language("c", "c", "//", "c", "h"),
          new Language(
              "cpp", "c", "//", "cpp", "cc", "cxx", "c++", "hpp", "hh", "hxx", "h++", "inl", "ipp",
              "tcc", "cu", "cuh"),
          new Language("objective-c", "c", "//", "m", "mm"),
          new Language("csharp", "csharp", "//", "cs"),
          new Language("javascript", "javascript", "//", "js", "jsx", "mjs", "cjs"),
          new Language("typescript", "javascript", "//", "ts", "mts", "cts"),
          new Language("tsx", "javascript", "//", "tsx"),
          new Language("vue", "javascript", "//", "vue"),
          new Language("svelte", "javascript", "//", "svelte"),
          new Language("python", "python", "#", "py", "pyi", "pyw"),
          new Language("kotlin", "kotlin", "//", "kt", "kts"),
          new Language("scala", "scala", "//", "scala", "sc", "sbt"),
          new Language("go", "go", "//", "go"),
          new Language("rust", "rust", "//", "rs"),
          new Language("swift", "swift", "//", "swift"),
          new Language("dart", "dart", "//", "dart"),
          new Language("ruby", "ruby", "#", "rb", "rake", "gemspec"),
          new Language("php", "php", "//", "php", "phtml"),
          new Language("lua", "lua", "--", "lua"),
          new Language("shell", "shell", "#", "sh", "bash", "zsh", "ksh"),
          new Language("sql", "sql", "--", "sql"));

  private static final Map<String, Language> BY_EXTENSION = new HashMap<>();

  static {
    for (Language language : ALL) {
      for (String extension : language.extensions()) {
        BY_EXTENSION.put(extension, language);
      }
    }
  }

  private Languages() {}

  static Grammar define(String name) {
    return switch (name) {
      case "java" -> JvmGrammars.java();
      case "c", "cpp", "objective-c" -> CGrammars.c();
      case "csharp" -> CGrammars.csharp();
      case "javascript", "tsx" -> ScriptGrammars.javascript();
      case "typescript" -> ScriptGrammars.typescript();
      case "vue", "svelte" -> ScriptGrammars.component();
      case "python" -> ScriptGrammars.python();
      case "kotlin" -> JvmGrammars.kotlin();
      case "scala" -> JvmGrammars.scala();
      case "go" -> SystemGrammars.go();
      case "rust" -> SystemGrammars.rust();
      case "swift" -> SystemGrammars.swift();
      case "dart" -> SystemGrammars.dart();
      case "ruby" -> DynamicGrammars.ruby();
      case "php" -> DynamicGrammars.php();
      case "lua" -> DynamicGrammars.lua();
      case "shell" -> CommandGrammars.shell();
      case "sql" -> CommandGrammars.sql();
      default -> throw new IllegalArgumentException("No grammar for " + name);
    };
  }

  public static List<Language> all() {
    return ALL;
  }

  /** The language of a file, by the ending of its name in any case; or null. */
  public static @Nullable Language forFileName(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? null : BY_EXTENSION.get(fileName.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** The language with this name or this file ending, in any case; or null. */
  public static @Nullable Language named(String name) {
    for (Language language : ALL) {
      if (language.name().equalsIgnoreCase(name)) {
        return language;
      }
    }
    return BY_EXTENSION.get(name.toLowerCase(Locale.ROOT));
  }
}
