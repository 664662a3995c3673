<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.parsewalk.Parsewalk</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Parsewalk</name>
  <summary>A workbench that shows how parsers work</summary>
  <summary xml:lang="zh_CN">演示语法分析过程的工作台</summary>
  <description>
    <p>Parsewalk builds the FIRST and FOLLOW sets, automata and tables of LL(1), LR(0), SLR(1), LALR(1) and LR(1) parsing from a grammar, explains them, and plays a parse step by step. It also transforms grammars, sets exercises and exports worked solutions.</p>
    <p xml:lang="zh_CN">Parsewalk 根据文法构造 FIRST 集、FOLLOW 集，以及 LL(1)、LR(0)、SLR(1)、LALR(1) 和 LR(1) 的自动机与分析表，解释其由来，并逐步演示分析过程。它还能变换文法、出练习题和导出完整解答。</p>
  </description>
  <launchable type="desktop-id">org.parsewalk.Parsewalk.desktop</launchable>
  <provides>
    <binary>parsewalk</binary>
    <binary>parsewalk-cli</binary>
    <mediatype>text/x-parsewalk-grammar</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
