<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-parsewalk-grammar">
    <comment>Parsewalk grammar</comment>
    <comment xml:lang="zh_CN">Parsewalk 文法</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.parsewalk.Parsewalk"/>
    <glob pattern="*.pwg"/>
  </mime-type>
</mime-info>
