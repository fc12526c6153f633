package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the clone finder may take for granted. In the tables, a pilcrow is a line end. */
class SymbolsTest {
  private static int[] symbols(String language, String source) {
    return Outline.lex(language, source.replace('¶', '\n')).symbols();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          java       ¦ List<List<T>> a = {1, 2,};       ¦ java       ¦ List<List<T> > a = {1, 2};
          c          ¦ int a = b->c;                    ¦ cpp        ¦ int a = b -> c;
          javascript ¦ a('b')¶if (c) { d }              ¦ typescript ¦ a("b"); if (c)¶{¶d;¶}
          javascript ¦ a = <b>c d{" "}¶<e/></b>         ¦ tsx        ¦ a = <b>¶c¶d <e />¶</b>
          javascript ¦ for await (a of b)¶c()           ¦ vue        ¦ <script>for await (a of b) c()</script>
          typescript ¦ type A = { b: C; d: E }          ¦ typescript ¦ type A = {¶b: C¶d: E;¶}
          python     ¦ if a: b(c); d                    ¦ python     ¦ if a:¶\t'''doc'''¶\tb(¶c,¶)¶\td
          ruby       ¦ if a then b else c end           ¦ ruby       ¦ if a¶b¶else¶c¶end
          shell      ¦ if a; then b $c; fi              ¦ shell      ¦ if a¶then¶b \\¶${c}¶fi
          go         ¦ if a { b(c); d++ }               ¦ go         ¦ if a {¶b(¶c,¶)¶d++¶}
          kotlin     ¦ val a = b.c { d } ?: e           ¦ kotlin     ¦ val a =¶b¶.c {¶d¶}¶?: e
          scala      ¦ def a = b + c                    ¦ scala      ¦ def a =¶  b +¶  c
          rust       ¦ fn a() where B: C { d }          ¦ rust       ¦ fn a()¶where¶B: C,¶{ d }
          sql        ¦ SELECT a FROM b;                 ¦ sql        ¦ select a from b
          php        ¦ <?php IF ($a) b(); ?>            ¦ php        ¦ if ($a) b();
          """)
  void readAlike(String language, String source, String otherLanguage, String otherSource) {
    assertNotEquals(0, symbols(language, source).length);
    assertArrayEquals(symbols(language, source), symbols(otherLanguage, otherSource));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          java       ¦ package a; import static b.*;
          kotlin     ¦ package a¶import b.*¶import c as d
          scala      ¦ package a¶import b._¶import c.{d => e}
          c          ¦ #include <a/*b>¶# import "c"¶using namespace d;
          csharp     ¦ using A; using static B.C; global using D = E<F>;
          javascript ¦ import {¶a } from 'b'¶import 'c'¶const d = require('e')¶export { f } from 'g'
          go         ¦ package a¶import (¶"b"¶c "d"¶)
          rust       ¦ use a::{b, c}; pub use d::*; extern crate e;
          python     ¦ import a, b¶from . import (c,¶d)¶from e import *
          ruby       ¦ require 'a'¶require_relative("b")
          php        ¦ <?php namespace A; use B\\C; require_once 'd';
          swift      ¦ import A.B
          dart       ¦ library a; import 'b' show c; export 'd';
          lua        ¦ local a = require("b") require "c"
          shell      ¦ source a¶. "$b"
          """)
  void importsGiveNoTokens(String language, String source) {
    assertEquals("", Outline.of(language, source.replace('¶', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          csharp     ¦ using var a = b;                 ¦ using var a = b ;
          csharp     ¦ using Stream a = b;              ¦ using Stream a = b ;
          csharp     ¦ using (a) b();                   ¦ using ( a ) b ( ) ;
          javascript ¦ import('a').b()                  ¦ import ( L ) . 'b ( ) ~;
          javascript ¦ const a = require('b')(c)        ¦ const a = require ( L ) ( c ) ~;
          javascript ¦ a = { b: b, c, if: d ? e : f }   ¦ a = { 'b : b , c , 'if : d ? e : f } ~;
          python     ¦ a(b=b, c=d == e)                 ¦ a ( 'b = b , 'c = d == e ) ~;
          kotlin     ¦ a(b = b)                         ¦ a ( 'b = b ) ~;
          ruby       ¦ a b: b, c: d ? e : f             ¦ a 'b : b , 'c : d ? e : f ~;
          go         ¦ a = B{c: c}                      ¦ a = B { 'c : c } ~;
          c          ¦ int a[][1] = {{1}, {2}};         ¦ int a [ ] [ L ] = { { L } , { L } } ;
          csharp     ¦ a = new B { { 1, 2 }, { 3 }, };  ¦ a = new B { { L , L } , { L } } ;
          """)
  void readAs(String language, String source, String outline) {
    assertEquals(outline, Outline.of(language, source));
  }

  @ParameterizedTest
  @CsvSource({
    "typescript, type",
    "typescript, set",
    "kotlin, data",
    "c, new",
    "java, record",
    "python, match",
    "swift, open",
    "dart, on"
  })
  void contextualKeywordsAreNamesWhereTheyAreUsedAsNames(String language, String word) {
    int[] symbols = symbols(language, "W = f(W, W + 1);".replace("W", word));
    assertEquals(
        3,
        Arrays.stream(symbols)
            .filter(
                symbol ->
                    Symbol.withoutMarks(symbol) == Symbol.of(Symbol.NAME, Symbol.wordOf(word)))
            .count());
    assertFalse(Languages.named(language).isKeyword(word));
  }

  @Test
  void kindsTellCallsMembersAndControlApart() {
    int[] kinds =
        Arrays.stream(symbols("java", "if (a) return b(true).c();"))
            .map(Symbol::kind)
            .filter(kind -> kind != Symbol.PUNCTUATION)
            .toArray();
    assertArrayEquals(
        new int[] {
          Symbol.CONTROL, Symbol.NAME, Symbol.KEYWORD, Symbol.CALLED, Symbol.LITERAL, Symbol.MEMBER
        },
        kinds);
  }

  @Test
  void fixedSpellingsHaveOneSymbolInEveryLanguage() {
    for (Language language : Languages.all()) {
      assertEquals(Symbol.punctuation("="), symbols(language.name(), "a=b")[1], language.name());
    }
  }

  @Test
  void aTableOfLiteralsHasNoStarts() {
    String rows = "{1, 2, 3}, ".repeat(100);
    assertEquals(1, Outline.of("c", "int a[][3] = {" + rows + "};").lines().count());
    assertEquals(1, Outline.of("python", "a = [" + "'b', ".repeat(500) + "]").lines().count());
  }

  @Test
  void distinctNamesOfOneFileNeverShareAWord() {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 30_000; i++) {
      source.append("name").append(i).append(' ');
    }
    Tokens tokens = Outline.lex("java", source.toString());
    Set<Integer> words = new HashSet<>();
    for (int i = 0; i < 30_000; i++) {
      assertTrue(words.add(Symbol.word(tokens.symbols()[i])));
      assertEquals("name" + i, tokens.spelling(i));
    }
  }

  @Test
  void aFileIsKnownByItsEndingInAnyCase() {
    assertEquals("java", Languages.forFileName("Main.JAVA").name());
    assertEquals(Languages.forFileName("a.d.ts").family(), Languages.forFileName("a.vue").family());
    assertEquals(Languages.forFileName("a.h").family(), Languages.forFileName("a.mm").family());
    assertNull(Languages.forFileName("java"));
  }
}
