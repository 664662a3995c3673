<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>Parsewalk</name>
    <message>
      <source># starts a comment only at the start of a line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 (calls: %2, matches: %3, returns: %4)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 The state's kernel is %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 accepts on %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 accepts only at the end of the input.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 and %2 compared</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 and %3 derive each other in a cycle, and so derive the same strings: write %1 for them all.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 automaton</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 begins with the start item [%2].</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 can vanish, so it goes into row %2 under %3, the terminals of FIRST(%4) and FOLLOW(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 can vanish. It may help to remove empty rules, and then to left-factor.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 cannot be reached from the start symbol %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 cannot be reached from the start symbol: remove its rules.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 contributes %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives %3 by unit rules alone: replace its unit rules by the other rules of those symbols.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives itself, since the symbols around it can derive %5. To break this cycle, the %5-rules go first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives itself.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives itself: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives no string of terminals.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 derives no string of terminals: remove it and every rule that uses it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 ends with %2, and contributes FOLLOW(%5) = %6.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 ends with %2, so FOLLOW(%2) has all of FOLLOW(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 gives it %2 and its own lookaheads, which lack %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 gives it its own lookaheads, which lack %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 gives it only %2, the terminals that can start %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 goes into row %2 under %3, the terminals of FIRST(%4).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 goes into row %2 under %3, the terminals of FOLLOW(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has a unit rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has an ε-rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has an ε-rule. Only a start symbol that stands on no right side may have one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has every terminal of %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has no rule left: remove every rule that uses it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has no rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has only nullable symbols on its right, so %2 can vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 has the same rule twice: remove the copy.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds %2 itself, so it cannot be the first to let %2 vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds %2, so %3 left the stack.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds %2, so %3 opened into its right side.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds %2, which is not nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds [%2], so %3 goes under the end marker.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds the accept item %2 beside a shift. Here acc stands only under %3, so that is no conflict; courses that count it as one say that this grammar is not LR(0).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under FOLLOW(%5) = %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under every terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under its lookaheads %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 holds the terminal %2, which never vanishes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is %2, so %3 was shifted with state %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is %2, so the handle %3 was reduced to %4; %5 gave state %6.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is a lookahead of %2 in %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is a nonterminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is a synch cell, so %2 was popped.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is a terminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is complete, but %2 is not among its lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is complete, but %2 is not in FOLLOW(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is empty</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because %2 holds %3, and at %4 the input has ended.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3 with the lookahead %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3, and %4 is in FOLLOW(%5).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3, and LR(0) reduces whatever comes next.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because %2 is in its SELECT set.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is here because goto(%2, %3) = %4, from the items with the dot before %3:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is in %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is in FIRST only if a whole right side can vanish, not just its first symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is inadequate:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is indirectly left-recursive: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is left-recursive behind symbols that derive ε: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is left-recursive, perhaps through other nonterminals or behind nullable ones.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is left-recursive.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is left-recursive: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is left-recursive: remove left recursion.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is never in a FOLLOW set: what follows a symbol is a terminal or %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is never in a SELECT set: where the right side can vanish, FOLLOW takes its place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is not a lookahead of %2 in %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is not in %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is not nullable</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is nullable</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the added start symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the end marker</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the start symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the start symbol, so FOLLOW(%1) gains %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the start symbol, so the end marker %2 is in FOLLOW(%1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is the start symbol, which contributes the end marker %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is unreachable or derives no string of terminals.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is useless.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 is written twice: remove one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 item sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lets %2 vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lost: %2 is non-associative and meets a rule of its own precedence, which is an error.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lost: the precedence of %2 (level %3) is lower than that of the rule to reduce by.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lost: the precedence of its rule (level %4) is lower than that of %2 (level %3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lost: the rule and %2 have the same precedence, and %2 is left-associative.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 lost: the rule and %2 have the same precedence, and %2 is right-associative.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 merge into the LALR(1) state %2, which unites their lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 merge into the LALR(1) state %2, whose united lookaheads make a conflict on %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 more below</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 needs a symbol after it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 on the stack matched the input, so both are gone.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 parse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 reduces on FOLLOW(%3) = %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 reduces on every terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 reduces on its lookaheads %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 stands on no right side.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 starts like another rule: left-factor them.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 starts with %2, so %2 is in FIRST(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 starts with %2, so FIRST(%3) has every terminal of FIRST(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 takes one of: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was changed by another program.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was given up and popped.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was pushed in place of the faulty phrase.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was read as a count, and is not part of the grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was replaced by %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 was skipped.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 would no longer be a Yacc or JFLAP file. Save as .pwg or .txt, or use Export Grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1 ∈ %2, because %3 is nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1, as far as the parse got</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1, because %2 is in %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1, because its right side can vanish and %2 is in FOLLOW(%4).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: %2 can start with %4, while %3 can derive %6 and %4 can follow %5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: accept, for %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: both %2 and %3 can derive %6, and %4 can follow %5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: both %2 and %3 can start with %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: reduce, for %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%1: shift, for %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%2 comes before %1 and leads back to it: where %2 starts a rule of %1, put each of its alternatives in its place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Go</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--%1 takes one of %2, not “%3”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--language takes en or zh_CN.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--scale takes a number from 0.25 to 16, not “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--slides goes with --what trace.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--step takes a whole number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A FIRST/FOLLOW conflict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A bar at the start or end of a line continues the rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A bounded search by expanding and factoring did not remove them. The grammar may be ambiguous, or its language may have no LL(1) grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A class that it is not in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A click adds a state's neighbours instead of walking to it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A common prefix</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A grammar is LL(1) when any two rules of one nonterminal have disjoint SELECT sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A method for which it has one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A name may have at most %1 characters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A nonterminal is nullable when one of its rules is %1 or has only nullable symbols.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A nonterminal with only one rule leaves nothing to choose.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A number, a symbol, or part of an item such as E + . T; Enter goes to the next</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A picture holds at most %1 nodes, so the deepest are left out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A production, match, accept or error</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A real data format whose grammar is LL(1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rejected sentence has no syntax tree.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rule of %1 has more than two symbols: split it into a chain of pairs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rule of %1 is neither one terminal nor two nonterminals.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rule of %1 is not in that form.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rule that can vanish also goes under everything in FOLLOW of its left side.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A sentence needs it, but even the shortest is too large to show.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A sentence that needs it: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A shift is right, but not to that state.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A shift stands under a terminal, and a bare state number under a nonterminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A small programming language</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A state is inadequate when it holds a complete item beside a shift or another complete item.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A state's number, or “new”</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A state, a symbol or both, then Enter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A step is one of %1, not “%2”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A terminal may only stand alone: in longer rules, write the new %2 for %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A terminal on top of the stack must equal the next token. When both are the end marker, the parse is done.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A workbench that shows how parsers work. Built with Qt and Graphviz.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About Parsewalk</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Add from a File…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>After</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>After a base, LR(0) cannot choose between shifting ^ and reducing. FOLLOW settles it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>After the file, ask one of: first NAME [TERMINAL], follow NAME [TERMINAL], select RULE [TERMINAL], nullable NAME, cell ROW SYMBOL, state NUMBER, verdict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All items</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Also epsilon, λ, nothing at all, or one of $ @ # ~ &amp; as a whole alternative.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Also → ::= =&gt; : and =. Left sides are the nonterminals; the first is the start symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Always augment</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ambiguity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ambiguous expressions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ambiguous: one sentence, two trees</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An LR(0) grammar: the state alone says whether to shift or reduce.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An LR(1) item needs its lookaheads, as in A → a . B, c/d.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An action, such as s5, r2, acc or error</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An earlier goto on the same symbol gave just this kernel.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An else could belong to either if. Shifting gives it to the nearer one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An empty alternative here was read as ε. Write ε if you mean it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An exercise needs a grammar. Type one on the left, or have one made up below.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An item is missing. %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An item still lacks a lookahead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An item, such as A -&gt; a . B</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An item, such as A -&gt; a . B, c/d</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Animate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Another error, too close to the last one to be reported.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Answer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Answer Key…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Answer key: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Apply</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Arithmetic expressions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As in Yacc: a later line binds tighter. Also %nonassoc and %prec.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As the System</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ask about a terminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At first no symbol is known to be nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the end of a rule, what follows the rule's left side counts too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At token %1 (%2) the parser would repeat itself for ever, so it was stopped. The table cannot decide this sentence.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Augment only if needed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Balanced brackets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Be the parser</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Before</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Between the classes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Bottom-up parsing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Brackets and * + ? were read as terminals. If they mean options and repetition, choose the EBNF notation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Brackets are nested deeper than the limit of %1 levels. Give an inner part a rule of its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Build the automaton</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>But the grammar is %1, and every such grammar is %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CSV tables (*.csv *.txt);;All files (*)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Call stack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cannot export this to %1. End the name with one of: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cannot read %1: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cannot write %1: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cells with a conflict in the %1 table: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Check each line of this file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Chinese symbols</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose one to see its steps. The editor changes only when you apply it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clear the Sentence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click a sentence to step through its parse.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click a verdict, a set or one of its members, a cell, a state or an item, and the reason for it appears here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click an item and add its lookaheads, or type it all. Enter on an empty line says that there are no more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click an item or type it. Enter on an empty line says that there are no more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click the parser's next action, or type it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Close</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Close %1: add each item that its closure needs, then say that there are no more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Closure adds it because %1 has the dot before %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Closure of %1: [%2] has the dot before %3, which adds [%4].</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Column</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Compare</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Compare sentences of up to this many tokens.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Compare this kernel with the kernel of each state that you have.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Compare with %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflict in %1: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflict in %1: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflict: a sentence for each entry</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflicts in the %1 table: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conflicts not listed: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Convert to Chomsky normal form</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copied.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Correct</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Count the conflicts and states of each method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cover Sets and Tables</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Dark</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Derivation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Derivation: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Detail</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Discard</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Does an item of this state have the symbol after its dot? Is an item complete?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Done. Steps: %1. Rules before: %2. Rules after: %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Down</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Drag to set the order for removing left recursion.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Drop the Last</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each %1 action on this sentence:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each FIRST set starts empty, or with %1 if its symbol is nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each FOLLOW set starts empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each nonterminal right after a dot brings in its rules, also in the items that you add.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each palindrome has one tree, but no lookahead tells the parser where the middle is.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Edit List…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Edit the grammar, then press Ctrl+Enter to check it. New nonterminals may have any names.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Error recovery</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Error rules need an LR method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Errors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Every LR method has a conflict with this grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Every cell is right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Every rule of %1 starts with %1, so it derives no string of terminals: remove it and every rule that uses it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Examples</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expand %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expand %2 in a rule of %1: put each of its alternatives in its place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expand a nonterminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expand on Click</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Explain a member of a set, a cell, a state or a verdict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Explain each conflict, with sentences that need its entries.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Explain the Symbol at the Cursor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export All Sets…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export Grammar…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export This Table or Drawing…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export the Steps as Slides…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export the Worked Solution…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export the parse with one PDF page or PNG file a step.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export to a File…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expressions without left recursion</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FIRST and FOLLOW</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FIRST looks past symbols that can vanish, and FOLLOW decides when they do.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FIRST, FOLLOW and SELECT</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FOLLOW holds =, although = cannot follow in the state where it matters. Lookaheads by state know better.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor out %4, the longest common prefix in the rules of %1: %2 already derives just what follows it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor out %4, the longest common prefix in the rules of %1: the new %2 derives what follows it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor out common prefixes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Faster</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Files marked: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in nullable (yes or no), FIRST, FOLLOW and SELECT.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in the %1 table, with entries such as s5, r2, acc and 3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in the LL(1) table, with each production as its text or number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in the sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in the table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Filter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find a shortest sentence on which two grammars differ.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find a state</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find each place where the nonterminal stands on a right side. What can come next?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find the nonterminals that can derive %5: %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Finished.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>First Step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>First steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Found: %1. Expected: %2. %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From here the parser would repeat itself for ever, so it stops with an error.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give --input or --batch, not both.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give a Hint</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give each kernel item of goto(%1, %2), then say that there are no more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give only the kernel, where the dot has moved. The closure comes later.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give the abstract syntax tree in place of the parse tree.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give the number of a state that you have, or say “new”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go On</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go on after an error, and list each.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go to</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go to line %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Grammars</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Graphviz DOT graph</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Graphviz failed on this automaton. Show fewer states, or use the list of item sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Graphviz has no “dot” layout plugin. Install the package graphviz.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Graphviz took too long and was stopped. Show fewer states, or use the list of item sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Guess</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>HTML page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>High Contrast</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How many sentences to print at most.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How many times its size on screen a PNG is (default 2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How new nonterminals are named.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How to split symbols: auto, characters or words.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 comes after %2 once %4 vanishes, so %3 is in FOLLOW(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 comes after %2 once %4 vanishes, so FOLLOW(%2) has every terminal of FIRST(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 comes right after %2, so %3 is in FOLLOW(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 comes right after %2, so FOLLOW(%2) has every terminal of FIRST(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 follows %2 and contributes %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %3 follows %2 and contributes %4; it can vanish, which adds FOLLOW(%5) = %6.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %4 can vanish and %2 comes next, so %2 is in FIRST(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, %4 can vanish, so FIRST(%3) has every terminal of FIRST(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In %1, the %4 after %2 can vanish, so FOLLOW(%2) has all of FOLLOW(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In a covered table: reveal the cell, or the row</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In a drawing: zoom, fit, select the next or previous state</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In a rule of %1, %3 can derive %5: add a rule for each way of leaving such symbols out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In hand</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In the LR(1) automaton it belongs to %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In the LR(1) automaton it is %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Indirect left recursion</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Input</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Insert ε</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Insert →</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Is goto(%1, %2) a state that you already have, or a new one?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Is there a rule whose whole right side can vanish?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It comes from %1 in %2, by moving the dot over %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It derives no string of terminals.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has a conflict in %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is a folder.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is complete, so the parser accepts at the end of the input.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is complete, so the parser can reduce by rule %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is the start item: nothing has been read yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It keeps the lookaheads of %1 in %2, which lack %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It may help to replace the first symbol of %1 by its right sides, and then to left-factor.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It merges the LR(1) states %1, which differ only in lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It replaces the text in the editor. One Undo brings the old grammar back.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It shifts %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It stands after the last token of every sentence, so it follows the start symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It waits for %1, which leads to %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Item Sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Item sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Items</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Items that closure adds: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its automaton is past the budget of %1 states.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its kernel:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its precedence level is %1; a higher level binds tighter.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its rules:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>JFLAP grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>JFLAP has one character for each symbol, and capitals for at most 26 nonterminals. This grammar has too many symbols.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>JFLAP needs a rule for the start symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>JSON</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep This Text</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Kernels only</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LALR(1) but not SLR(1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LALR(1) merges states that differ only in their lookaheads: ten become seven.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LL(1) but not SLR(1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LL(1) has no automaton. Choose an LR method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LL(1) has no item sets and no automaton. Choose an LR method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LL(1) parsing has no automaton of item sets. The LR methods do.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LL(1) table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LR(0) has no lookahead: a state that reduces does so under every terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LR(1) but not LALR(1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LR(1) states: %1. Those that differ only in lookaheads have the same core, and will merge.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LaTeX document</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Lab files, Yacc and JFLAP files open as they are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Language</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Languages</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Last Step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Later</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Left</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Leftmost derivation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Levels of nonterminals give * its precedence over +, and left recursion groups from the left.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line %1 could not be read: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line %1 is not valid %2. Choose another encoding, or save the file as UTF-8.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line %1, column %2: %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Load the File</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loading it loses your unsaved changes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Look again: one of your states has just this kernel.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Look at the items of the state on top of the stack and at the next token.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Look at the symbol on top of the stack and at the next token.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Lookahead %1:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Make Up a Grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Make it LL(1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Make up a small grammar of a wanted class.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mark CSV Files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mark CSV Files…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mark students' sets or tables.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mark the Blanks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Markdown document</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Marking</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Merging LR(1) states</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Merging those LR(1) states into %1 made this conflict: none of them has it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Merging two states with the same core mixes their lookaheads and makes a reduce/reduce conflict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mind the end marker: it follows the start symbol, and whatever can end a sentence.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mistakes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Move the dot over the symbol in every item of the old state that allows it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name a command.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name a grammar file, or - for standard input.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name at least one CSV file to mark.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name at least one step: %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name two grammar files.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Names in angle brackets may hold spaces and Chinese.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Names of new nonterminals</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nested lists</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>New names: E', E''</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>New names: capitals</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Next Conflict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Next Method</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Next: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No More Items</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No comparison</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No difference in the language was found, but the goal is not met yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No item of %1 has the dot before %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No item of %1 is complete.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No nonterminal stands in another's rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No recent files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No row names the columns nullable, FIRST, FOLLOW and SELECT. Are these the sets, saved as CSV?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No row names the grammar's symbols as columns. Is this the table, saved as CSV?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No rule begins with its own left side, yet the grammar is left recursive. Remove it on the Transform page.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No rule of %1 has %2 in its SELECT set, so the parser reports an error here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No search for a sentence with two trees was made: it was past the budget.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No sentence needs this entry.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No sentence needs this entry. FOLLOW(%1) is too coarse: it has %2, but %2 never follows %1 in this state.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No sentence needs this entry. The grammar has useless symbols: remove them first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No sentence needs this entry: LR(0) reduces without looking at %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No short sentence was found for this entry.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No terminal is in two of these sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No two states have the same core now. LALR(1) states: %1. Conflicts made by merging: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No way to meet this goal was found, so it is not set as an exercise.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>None of your states has just this kernel.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nonterminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nonterminals: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Normal Size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Not right yet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Notation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nothing else feeds %1, so it does not get %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nothing goes in this cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nothing to transform</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nothing was saved. Your text is still here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nullable, FIRST, FOLLOW and SELECT, cell by cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Numbers only</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One character a symbol, or words apart by spaces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One sentence a line; write ε for the empty one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One sentence has two trees, so every method has conflicts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only Conflicts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only LR(0) reduces on every terminal. Can this terminal follow the rule's left side?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a closed statement may stand before else, which leaves one tree.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a parse that reaches its end has a syntax tree.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a terminal on top of the stack can be matched.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only the symbol on top of the stack can be expanded.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only the terminals of these cells are in more than one set:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open Recent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open an Example…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Optional parts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Options of every command:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Or choose it in the “Read as” line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Order</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Order of nonterminals</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Other…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pages</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Panes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parse a sentence step by step, or check a list of them.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parse tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parsewalk documents</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parsewalk ended before %1 was saved. Restore it?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parsewalk grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Part of %1 states: click one to walk on</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Paste a second grammar here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Path from I₀</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Play or Pause</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Practice</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence and associativity settle the conflicts of an ambiguous grammar, as in Yacc.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence can settle it once both %3 and %2 have one: %2 on a later line than %3 shifts, and on an earlier line reduces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence can settle it: the line %left %2 reduces here, and %right %2 shifts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence can settle it: the line %left %3 and below it %left %2 shift here; the other way round they reduce.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence can settle it: write %prec LOW after %1, then the line %nonassoc LOW and below it %nonassoc %2 to shift, or those lines the other way round to reduce.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence declarations</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Precedence settles %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Present</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Present On</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Presenting: blank the screen, open the menu, leave</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Presenting: step, or reveal the next row or cell</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print a parsing table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print each phase's time and size on standard error.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print nullable, FIRST, FOLLOW and SELECT.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print one JSON object.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print the item sets of an LR method too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print the shortest sentences of the language.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print the version.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print the working before the grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print this help.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Problem</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Problems</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Productions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Progress</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Put the result in the editor. One Undo brings the old grammar back.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Quit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Quote the terminals, and { } [ ] ( ) * + ? are EBNF.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Quoted text is always one terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Read as:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Read as: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Read each right side from the left, as far as its symbols can vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover in one way only: repair, panic or error-rules.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover: best way</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover: error rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover: panic mode</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover: repair</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recovering from errors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recovery found no way on, and the sentence is rejected. Errors: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recursive descent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recursive descent needs an LL(1) grammar, but this one has a conflict in %1. “conflicts --method ll1” explains it, and “transform FILE ll1” may remove it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reducing on all of FOLLOW is SLR(1). This method uses the item's own lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove %1 → %5: each rule that uses %1 now has a form without it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove cycles</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove left recursion</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove the direct left recursion of %1: %1 → %1 α | β becomes %1 → β %2 and %2 → α %2 | %5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove unit rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove useless symbols</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove ε-rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Removed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reopen as %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Repair: %1 in place of %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Repair: extra %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Repair: missing %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Restore</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Resulting grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rewrite the grammar and keep its language. The goal: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rewrite the grammar, step by step.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rewrite the rules so that only one of the two trees remains.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Right</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Right.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rightmost derivation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1 adds nothing, so the FIRST sets are complete.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1 adds nothing, so the FOLLOW sets are complete.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1 finds nothing new, so no other symbol is nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1: %3 can come last in %2, so FOLLOW(%3) gains %4 from FOLLOW(%5).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1: by %2, %3 is nullable.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1: by %2, FIRST(%3) gains %4.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round %1: by %2, FOLLOW(%3) gains %4 from %6.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rule %1: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rule applied</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SELECT</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SLR(1) but not LR(0)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SVG picture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save As</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save the Parser…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save the changes to %1?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Say Why</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Scale of PNG Pictures</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Scores</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Second grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sentence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sentence: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sentences too long to show here, which are kept too: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Set an exercise</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sets, round by round</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Several alternatives of %1 start with %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Shortest sentences</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show the Answer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show the Result</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show the grammar as it was read, and its problems.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show the synch cells of the LL(1) table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Skipped the unknown directive %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Skipped “%1”, which is not a rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Slides need steps: parse a sentence, or watch something being built.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Slower</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>So no cell of the %1 table has more than one entry.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>So the %1 table has conflicts. Cells with more than one entry: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>So the parser reports an error here. It expects one of %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Something does not belong. For each member, find the rule that puts it there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Something in this cell does not belong there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Something is missing. Go through every rule that bears on this set.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Spaces are optional. Enter keeps the sentence in the list.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Speed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stack and input</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Start Over</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Start in presentation mode.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>State %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>State Budget…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Statements, blocks and expressions together. The closing end keeps else from dangling.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>States found: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>States need an LR method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>States: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>States: %1. Inadequate: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step %1 of %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step Back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step Forward</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step It</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step and play, where no text or table has the focus</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stop at the first error</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Symbols and states to show, such as: id + 3-7</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Symbols can be words of any script, and a sentence needs no spaces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Synch Cells</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Syntax tree</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Take FIRST of the right side, and FOLLOW of the left side if the right side can vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Take a branch at a conflict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Take only those items of the old state that have the symbol right after the dot.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Take the left-recursive nonterminals in the order %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Terminals: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That belongs here, but so does more: this cell is a conflict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That cell is a conflict. The parse follows your choice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That rule was added for %1 in %2, and %4 is in FIRST(%3).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That rule was added for %1 in %2. It comes last there, so the lookaheads pass on.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That rule was added for %1 in %2. There %3 can vanish, so the lookaheads pass on.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That state has the same cores, but in LR(1) the lookaheads must be the same too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The %1 item sets: close each state, take its gotos, spot those you already have.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The %1 table has conflicts. The parser takes the shift there, else the earliest rule, so it may reject a sentence of the language.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The %1 table has no conflict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The %1 table, cell by cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The LL(1) table has conflicts. The parser takes the earliest rule there, so it may reject a sentence of the language.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The SELECT sets of %1 are disjoint:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The SELECT sets of %1 overlap:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The answers are hidden while an exercise is open. Finish or close it on the Practice page.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The automaton has %1 states, and a picture holds at most %2. Export it as DOT, or export its item sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The automaton is complete.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The automaton is larger than the limit of %1 states. Raise the limit, or use a method with fewer states.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cell has more than one entry, which is a conflict (%1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The class of the fresh grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The closure adds the rules of a nonterminal only where it stands right after a dot.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The closure only adds items whose dot is at the start.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The count says %1, but the number of rules is %2. All the rules were read.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The dangling else</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The dangling else, resolved</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The declared precedence settles this cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The encoding of that file, if it is guessed wrongly.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The encoding of the grammar file, such as GBK.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The encoding “%1” is unknown. Try one of: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The end marker is never in a FIRST set, since no rule derives it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The end marker.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The end marker:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file has far more rows than the answer: %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file is larger than %1 bytes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file is larger than the limit of %1 MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file to write. Its extension picks the format.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file was read as %1, but may be %2. If names look wrong, choose the encoding.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file would be larger than %1 MB. Export a smaller grammar or a shorter sentence.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The first grammar is the one in the editor. You get the shortest sentence on which the two differ.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The goal of the transformation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar already meets this goal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar has more than the limit of %1 rules.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar has no nonterminal “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar has no rule for a nonterminal named “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar has no rule “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar has no terminal “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar is %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar is LL(1) as it stands.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar is ambiguous: this sentence has two trees. They differ here:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar is not %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar needs no change.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammar to open.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammars agree on all sentences up to length %1 (sentences compared: %2). Longer ones were not compared.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammars agree on all sentences up to length %1 (sentences compared: %2). There are too many longer ones to compare.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammars are too large to compare.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammars differ. A shortest sentence that only the first derives: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The grammars differ. A shortest sentence that only the second derives: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The handle %3 was reduced to %4; %5 gave state %6.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The input is used up and the parser accepts: the sentence is in the language.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The item began as %1 in %2; moving the dot keeps the lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The item is right, but not a lookahead. A → α · B β, a gives the rules of B those in FIRST(β a).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The item is right, but not a lookahead. Moving the dot leaves the lookaheads as they are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The kind of action is right, but not the production.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The kind of action is right, but not the state. Move the dot and compare the kernels.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The language has %5, and %1 stands on a right side: the new start symbol %2 keeps %5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The language has %5: the start symbol %1 keeps it in a rule of its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The layout helper parsewalk-layout could not be started. Reinstall Parsewalk.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The left recursion of %1 hides behind %3, which can derive %5. Substitution would miss it, so the %5-rules go first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The left side “%1” has several symbols. A context-free rule has one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The left side “%1” is not one capital letter, so the grammar is not context-free.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The left side “%1” was read as one nonterminal. With several symbols there, the grammar would not be context-free.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The machine ran out of memory.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The method for which the grammar has no conflict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The missing %1 was inserted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The most states that an automaton may have:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The next token is %1. What does the parser do?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The next token is no terminal of the grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The notation: auto, plain, ebnf or yacc.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The number of rules times the number of terminals is past the limit of %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The order of nonterminals for removing left recursion.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The output could not be written.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The page to show: %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser accepts only under %2, in the state that completes the augmenting rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser accepts only when the input is used up and nothing is left to do on the stack.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser never looks at an empty GOTO cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser reached the end, but the sentence is rejected. Errors: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser starts here, with the closure of the start item.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser starts in state 0, with the whole input ahead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser starts with %1 on the stack, and the whole input ahead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parser's language: c++ or python.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The parsing method: ll1, lr0, slr1, lalr1 or lr1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The picture is too large for PNG at this scale. Choose a smaller scale, or export it as one of: %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The reasons are hidden while an exercise is open.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The resulting grammar is LL(1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The resulting grammar is not LL(1). Conflicts left: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The right side can vanish, so FOLLOW(%1) = %2 counts too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The right side cannot vanish, so FOLLOW(%1) does not count.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The right side of %1 can vanish, so its SELECT set has all of FOLLOW(%2).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rule %1 is written more than once.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rule %1 → %1 is a cycle that derives nothing new: remove it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rules of %1 are in conflict.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rules that use it:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same language as the first example, rewritten so that one token picks each rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same language, with this goal:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same number gives the same grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The saved exercise is about another grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The saved exercise is damaged.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The search for a sentence ran out of its budget.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The search found no sentence with two trees. That does not prove that there is none.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence ends too soon; expected %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence is accepted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence is rejected.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence is too long for a syntax tree.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence to parse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sentence; by default the first that the file holds.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The shortest prefix that reaches it is %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The stack does the counting that no finite automaton can do.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start item has only the end marker as its lookahead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start item has the end marker %1 as its lookahead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol %1 derives no sentence, so there is nothing to transform. Give it a rule that ends the recursion.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol %1 derives no string of terminals, so the grammar has no sentence.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol never reaches %1, but FOLLOW counts every rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol never reaches it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol “%1” has no rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start symbol:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The state budget of an automaton (default %1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The states are numbered from 0 to %1; “%2” is not one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The step of the parse to show, from 1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The steps' stacks hold more than %1 symbols in all. Use --batch, which prints no steps.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The table has no such column, or has it only once.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The table starts empty. A cell that stays empty is an error.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The terminals are right. Can this nonterminal also derive the empty string?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The text has errors. These are the results of its last good version.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The text is not a grammar yet. The list under it says why.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The token that begins the optional part can also follow it, so LL(1) cannot tell whether it is there.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The transformation to export, as named by the transform command (default ll1).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The transformed grammar would have more than the limit of %1 symbols. Try another order, or a smaller grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tree grows here from its leaves, as tokens are shifted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The two parsers compared</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The verdict rests on the precedence lines. Cells that they settle: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weakest LR method with no conflict is %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The work takes more than the limit of %1 steps. Try a shorter sentence or a smaller grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are %1 steps, and at most %2 slides can be made. Export the table instead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are no arrows, so the first word of each line is its left side.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are no more items.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are no rules. Write one a line, such as S -&gt; a S | b.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are no steps to make slides of.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no command “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no such exercise: every %1 grammar is %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no such state or symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is nothing here to export.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These are LR(0) items, which have no lookaheads.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These dots were read as they stand. If they stand for more alternatives, write those out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These sets are disjoint, so the next token settles it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These sets hold terminals, never a nonterminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These slides are too large to make. Export the table instead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This %1 is never closed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This JFLAP file has no productions.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This JFLAP file holds an automaton or the like (type “%1”), not a grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This XML file is not a JFLAP file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This automaton has %1 states, and one of at most %2 can be watched being built. Try a smaller grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This cell has a conflict. Take:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This cell is not empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This command needs --%1, with one of: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This command needs --%1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This could not be read as an action.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This could not be read as an item. Write a production with a dot, such as A → a . B.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This could not be read. Check it against the grammar's symbols and productions.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This does not look like a grammar. Write one rule a line, such as S -&gt; a S | b.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This exercise was saved by a newer version of Parsewalk.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This file is in format %1, from a newer Parsewalk. Some of its settings may not apply.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is binary data, not text.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is left out for its size (rows: %1). Export it by itself.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is left out for its size (states: %1). Export it by itself.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is not a text file. Save the text as plain text, in UTF-8.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is the augmenting rule: an LR parser accepts where it would reduce by it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is the wrong kind of action. Look at where the dots stand in this state.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is too large for a .%1 file. Export it as one of: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is too large to copy. Export it to a file instead.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is too much to build by hand: it has more than %1 states.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This is too much to fill in by hand: it has more than %1 cells.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This line was read as a list of symbols.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This row is one too many, or its name could not be read.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This row's state</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This rule has no left side. Put a nonterminal and an arrow before it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This was read as an EBNF operator. If it is a terminal, put it in quotes or choose the plain notation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This “%1” was read as part of the right side. If it starts another rule, give that rule its own line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Token %1: %2 is no terminal of the grammar; expected %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Token %1: found %2 but expected %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top-down parsing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Transform</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Transform by hand</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Transformation steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Try Again</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two empty rules have the same FOLLOW set, so SLR(1) cannot choose, while LL(1) has chosen already.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two rules begin alike, so LL(1) cannot choose. Left factoring puts the choice off.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two rules of %1 have a terminal in common in their SELECT sets.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two rules of %1 start with the same symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two states are the same only if their kernels have just the same items.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Type a sentence above and press Enter to keep it here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Type into a cell and press Enter. A set may be written as {a, b} or a b, and ε as eps.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Type into a cell and press Enter. Leave a cell without an entry blank; in a conflict, give all its entries.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Type or paste a grammar on the left, such as  S → a S b | ε</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Unambiguous but not LR(1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Unexpected argument “%1”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Up</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Usage: parsewalk-cli %1 [options]</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Watch It Being Built</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Watch States Merge</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What a state of the automaton shows: items, kernels or numbers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What applies</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What does the parser do once the augmenting rule is complete?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What stands for ε.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What stands for ε:</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the files hold.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the worksheet asks for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What to export: %1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Whether the grammar is %1 is not known</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Which of this row's rules have the terminal in their SELECT set?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Why</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With %1: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With recovery on, the error rule skips to the next semicolon, so one parse finds several mistakes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Work it by hand, and have each answer marked</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Worked solution: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Working…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Worksheet: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Worksheet…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Write a recursive-descent parser for an LL(1) grammar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Write a table, a drawing or a whole report to a file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wrong answers: %1. Answers shown: %2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Yacc grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>You looked past a symbol that cannot vanish.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>You stopped at a nullable symbol. It can vanish, so look at what comes after it too.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your answer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your grammar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your grammar derives %1, which the original does not.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your grammar does not derive %1, which the original does.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your grammar meets the goal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your work will not survive a restart. %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>a move to a state that is missing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>a rule</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>accept</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>accepted</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>action</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>already augmented</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>always augmented</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>auto, or always to augment a grammar that is augmented already.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>but not %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>calls in progress: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>cells: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>cells: %1, entries: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>changed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>closure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>code</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>comments</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>conflict</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>conflicts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>depth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>en or zh_CN; by default the system's.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>end marker %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>end, with errors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>error</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>error: unexpected %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>function</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>functions: %1, lines: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>give up</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>goto(%1, %2) = %3, so %4 gets %5.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>goto(%1, %2): moving the dot over %2 gives a new kernel, which becomes %3.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>goto(%1, %2): moving the dot over %2 gives the kernel of %3 again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>greatest depth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>handle on top</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>in the class</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>input</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>insert %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>is %1 in it?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>items</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>kernel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>keys</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>light, dark or contrast.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>line</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>lines skipped: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>literal text</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>long names</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>match</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>match %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>measure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>method</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>missing (%1 in the key)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>more lines</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>ms</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>new</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>no sign for ε</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>nonterminal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>note</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>nothing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>nullable</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>one character a symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>one word a symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>outer calls: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>parse: %1 ms, steps: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>phase</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>plain rules</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>pop %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>precedence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>production</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>push %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>reading</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>recursive descent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>reduce by</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>reduce/reduce</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>replace %1 by %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>result</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>right</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>rounds: 1 (each set is visited once, in order of dependence)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>rules: %1, nonterminals: %2, terminals: %3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>sentence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>sentential form</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>sets</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>shift</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>shift %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>shift/reduce</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>skip %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>stack</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>start %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>start symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>state</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>states</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>states: %1, items: %2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>steps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>stop: the parser would loop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>stopped at the state budget</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>symbol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>symbols</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>symbols on the stack: %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>table-driven</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>transitions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>unknown</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>whole set</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>with no other condition</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>write</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>wrong</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>ε written %1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” and the words after it were read as symbols. A comment after a rule starts with //.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” cannot be a left side. Use a name, such as S or &lt;expression&gt;.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” cannot be the end marker, since the grammar uses it for something else.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” ends every rule, so it was not read as a terminal there. If it is one, put it in quotes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” found nothing to change.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” has no rule, so it was read as a terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” has no rule, so it was read as a terminal. Did you mean “%2”?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is a terminal here, but ε where it stands alone. Put it in quotes wherever it is a terminal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is declared as a terminal, but has a rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is listed, but the rules do not use it that way.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is not expected here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is unfinished, at %2 of %3. Starting another exercise discards it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” is used in the rules, but is not listed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as a comment. If it belongs to the rule, put the slashes in quotes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as a sentence to parse.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as a terminal, since it does not end every rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as a terminal. For an empty alternative, write ε.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as a terminal. If it means the empty string, write ε or choose it as ε.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as an alternative, since the line above ends with a bar. If that bar means ε, write ε after it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as one symbol a character. If it is one terminal, put it in quotes or read symbols as words.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as one terminal. If it is several symbols, put spaces between them or read symbols as characters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as one terminal. To split it, read symbols as characters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as the end marker, and left out of the rule.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as the start symbol.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as ε, and “%2” as a terminal. If that is wrong, choose what stands for ε.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as ε. If it is a terminal, put it in quotes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“%1” was read as “%2”. If it is one terminal, put it in quotes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>… (left out here: %1)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>… (the export has it all)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>… and %1 more</source>
      <translation type="unfinished"></translation>
    </message>
  </context>
</TS>
