<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>Parsewalk</name>
    <message>
      <source># starts a comment only at the start of a line.</source>
      <translation># 只在行首才表示注释。</translation>
    </message>
    <message>
      <source>%1 %2</source>
      <comment>two sentences</comment>
      <translation>%1%2</translation>
    </message>
    <message>
      <source>%1 %2 %3, since %4</source>
      <translation>%1 %2 %3，因为 %4</translation>
    </message>
    <message>
      <source>%1 (calls: %2, matches: %3, returns: %4)</source>
      <translation>%1（调用：%2，匹配：%3，返回：%4）</translation>
    </message>
    <message>
      <source>%1 (other conflicts that this also settles: %2)</source>
      <translation>%1（同时还会解决另外 %2 个冲突）</translation>
    </message>
    <message>
      <source>%1 (variant %2)</source>
      <translation>%1（第 %2 套）</translation>
    </message>
    <message>
      <source>%1 It is kept as %2</source>
      <translation>%1原文件保留为 %2</translation>
    </message>
    <message>
      <source>%1 The right side %2 does not derive that.</source>
      <translation>%1右部 %2 推不出这样的串。</translation>
    </message>
    <message>
      <source>%1 The state's kernel is %2.</source>
      <translation>%1该状态的核是 %2。</translation>
    </message>
    <message>
      <source>%1 accepts on %2.</source>
      <translation>%1：遇到 %2 时接受。</translation>
    </message>
    <message>
      <source>%1 accepts only at the end of the input.</source>
      <translation>%1 是接受项目，只有输入结束时才接受。</translation>
    </message>
    <message>
      <source>%1 after %2</source>
      <translation>%2 之后的 %1</translation>
    </message>
    <message>
      <source>%1 also makes it, of %2 and %3.</source>
      <translation>由 %1 合并 %2 和 %3 也能得到它。</translation>
    </message>
    <message>
      <source>%1 and %2</source>
      <translation>%1 和 %2</translation>
    </message>
    <message>
      <source>%1 and %2 compared</source>
      <translation>%1 与 %2 对比</translation>
    </message>
    <message>
      <source>%1 and %3 derive each other, so they derive the same strings. Replace %3 by %1 everywhere.</source>
      <translation>%1 与 %3 能互相推出，形成回路，它们推出的符号串相同。把 %3 全部换成 %1。</translation>
    </message>
    <message>
      <source>%1 as it stands</source>
      <translation>不展开的 %1</translation>
    </message>
    <message>
      <source>%1 automaton</source>
      <translation>%1 自动机</translation>
    </message>
    <message>
      <source>%1 before %2</source>
      <translation>%2 之前的 %1</translation>
    </message>
    <message>
      <source>%1 begins with %2, so %3 has all of %4.</source>
      <translation>%1 的右部以 %2 开头，所以 %3 包含 %4。</translation>
    </message>
    <message>
      <source>%1 can derive just %1 again, because the symbols beside it can derive %5. To break this cycle, remove the %5-rules first.</source>
      <translation>%1 旁边的符号能推出 %5，于是 %1 能推出自身，形成回路。要消除回路，先消除 %5 产生式。</translation>
    </message>
    <message>
      <source>%1 cannot be reached from the start symbol %2.</source>
      <translation>从开始符号 %2 无法到达 %1。</translation>
    </message>
    <message>
      <source>%1 cannot be reached from the start symbol, but FOLLOW is computed from all the rules.</source>
      <translation>从开始符号无法到达 %1，但求 FOLLOW 集时所有产生式都要考虑。</translation>
    </message>
    <message>
      <source>%1 cannot be reached from the start symbol: remove its rules.</source>
      <translation>从开始符号无法到达 %1，删除它的产生式。</translation>
    </message>
    <message>
      <source>%1 cells have the same slip. %2</source>
      <translation>有 %1 格犯了同一个错误。%2</translation>
    </message>
    <message>
      <source>%1 contains %2, which is not nullable.</source>
      <translation>%1 的右部含有 %2，而 %2 不可空。</translation>
    </message>
    <message>
      <source>%1 contains the terminal %2, so it cannot derive the empty string.</source>
      <translation>%1 的右部含有终结符 %2，推不出空串。</translation>
    </message>
    <message>
      <source>%1 contributes %2.</source>
      <translation>由 %1 得到 %2。</translation>
    </message>
    <message>
      <source>%1 derives %2</source>
      <translation>%1 能推出 %2</translation>
    </message>
    <message>
      <source>%1 derives %2 in more than one step.</source>
      <translation>%1 推出 %2 不止一步。</translation>
    </message>
    <message>
      <source>%1 derives %2, and that %3 derives %4.</source>
      <translation>%1 能推出 %2，其中的 %3 又能推出 %4。</translation>
    </message>
    <message>
      <source>%1 derives %3 by unit rules alone. Replace the unit rules of %1 by the non-unit rules of %3.</source>
      <translation>%1 只用单产生式就能推出 %3。删去 %1 的单产生式，换成 %3 的非单产生式的右部。</translation>
    </message>
    <message>
      <source>%1 derives itself.</source>
      <translation>%1 能推出自身。</translation>
    </message>
    <message>
      <source>%1 derives itself: %2</source>
      <translation>%1 能推出自身：%2</translation>
    </message>
    <message>
      <source>%1 derives no string of terminals.</source>
      <translation>%1 推不出任何终结符串。</translation>
    </message>
    <message>
      <source>%1 derives no string of terminals: remove it and every rule that uses it.</source>
      <translation>%1 推不出任何终结符串，删除它以及含有它的产生式。</translation>
    </message>
    <message>
      <source>%1 ends the phrase %2, but no right side has that shape, so this is an error.</source>
      <translation>%1 表明短语 %2 已结束，但没有哪个右部与它形式相同，出错。</translation>
    </message>
    <message>
      <source>%1 ends with %2, so %3 has all of %4.</source>
      <translation>%1 的右部以 %2 结尾，所以 %3 包含 %4。</translation>
    </message>
    <message>
      <source>%1 ends with %2, so everything in FOLLOW(%3) is in FOLLOW(%2).</source>
      <translation>%1 的右部以 %2 结尾，所以 FOLLOW(%3) 中的符号都属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>%1 ends with %2, so it contributes FOLLOW(%5) = %6.</source>
      <translation>%1 的右部以 %2 结尾，由此得到 FOLLOW(%5) = %6。</translation>
    </message>
    <message>
      <source>%1 exists already. Choose another name.</source>
      <translation>%1 已存在，请换一个文件名。</translation>
    </message>
    <message>
      <source>%1 exists already. Replace it?</source>
      <translation>%1 已存在。要替换它吗？</translation>
    </message>
    <message>
      <source>%1 gives %2, and %3.</source>
      <translation>由 %1 得到 %2 以及 %3。</translation>
    </message>
    <message>
      <source>%1 gives %2.</source>
      <translation>由 %1 得到 %2。</translation>
    </message>
    <message>
      <source>%1 has %2</source>
      <translation>%1 中有 %2</translation>
    </message>
    <message>
      <source>%1 has %2 itself on its right side, so it derives the empty string only if another rule of %2 does.</source>
      <translation>%1 的右部含有 %2 本身，除非 %2 的其他产生式能推出空串，否则它也推不出空串。</translation>
    </message>
    <message>
      <source>%1 has %2, and %3</source>
      <translation>%1 中有 %2，且 %3</translation>
    </message>
    <message>
      <source>%1 has %2, so %3 ⋖ each terminal of %4.</source>
      <translation>%1 中有 %2，所以 %3 ⋖ %4 中的每个终结符。</translation>
    </message>
    <message>
      <source>%1 has %2, so %3.</source>
      <translation>%1 中有 %2，所以 %3。</translation>
    </message>
    <message>
      <source>%1 has %2, so each terminal of %4 ⋗ %3.</source>
      <translation>%1 中有 %2，所以 %4 中的每个终结符 ⋗ %3。</translation>
    </message>
    <message>
      <source>%1 has a unit rule.</source>
      <translation>%1 有单产生式。</translation>
    </message>
    <message>
      <source>%1 has an empty right side, so it goes into row %2 under each symbol of FOLLOW(%2) = %3.</source>
      <translation>%1 的右部为空串，而 FOLLOW(%2) = %3，所以把它填入 %2 行的相应各列。</translation>
    </message>
    <message>
      <source>%1 has an empty right side.</source>
      <translation>%1 的右部为空。</translation>
    </message>
    <message>
      <source>%1 has an ε-rule.</source>
      <translation>%1 有 ε 产生式。</translation>
    </message>
    <message>
      <source>%1 has an ε-rule. Only the start symbol may have one, and only if it is not on any right side.</source>
      <translation>%1 有 ε 产生式。只有开始符号可以有 ε 产生式，而且这时它不能出现在任何产生式的右部。</translation>
    </message>
    <message>
      <source>%1 has no rule left: remove every rule that uses it.</source>
      <translation>%1 已经没有产生式了，删除含有它的产生式。</translation>
    </message>
    <message>
      <source>%1 has no rule.</source>
      <translation>%1 没有产生式。</translation>
    </message>
    <message>
      <source>%1 has the nonterminals %2 and %3 side by side.</source>
      <translation>%1 中有相邻的非终结符 %2 和 %3。</translation>
    </message>
    <message>
      <source>%1 has the same rule twice: remove the copy.</source>
      <translation>%1 有两条相同的产生式，删去一条。</translation>
    </message>
    <message>
      <source>%1 holds %2: pop %3, and push nothing.</source>
      <translation>%1 中是 %2：弹出 %3，不压入任何符号。</translation>
    </message>
    <message>
      <source>%1 holds %2: replace %3 on the stack by %4.</source>
      <translation>%1 中是 %2：把栈顶的 %3 替换为 %4。</translation>
    </message>
    <message>
      <source>%1 holds both %2 and %3, so the parser cannot choose: a conflict.</source>
      <translation>%1 中同时有 %2 和 %3，分析器无法选择，这就是冲突。</translation>
    </message>
    <message>
      <source>%1 holds no terminal.</source>
      <translation>%1 不含终结符。</translation>
    </message>
    <message>
      <source>%1 holds the accept item %2 and a shift item. Parsewalk puts acc only under %3, so this is no conflict. Some courses count it as one, and say that the grammar is not LR(0).</source>
      <translation>%1 同时含有接受项目 %2 和移进项目。Parsewalk 只在 %3 一列填 acc，所以不算冲突。有的教材把这种情况算作冲突，认为该文法不是 LR(0) 文法。</translation>
    </message>
    <message>
      <source>%1 holds the accept item [%2], so %3 goes under the end marker.</source>
      <translation>%1 含有接受项目 [%2]，所以在结束符一列填入 %3。</translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under each symbol of FOLLOW(%5) = %4.</source>
      <translation>%1 含有归约项目 [%2]，而 FOLLOW(%5) = %4，所以在相应各列填入 %3。</translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under every terminal.</source>
      <translation>%1 含有归约项目 [%2]，所以在所有终结符的列中都填入 %3。</translation>
    </message>
    <message>
      <source>%1 holds the complete item [%2], so %3 goes under its lookaheads %4.</source>
      <translation>%1 含有归约项目 [%2]，向前看符号是 %4，所以在相应各列填入 %3。</translation>
    </message>
    <message>
      <source>%1 holds the smaller prime phrase %2.</source>
      <translation>%1 含有更小的素短语 %2。</translation>
    </message>
    <message>
      <source>%1 is %2: reduce by %3. Then %4 gives state %5.</source>
      <translation>%1 = %2：用 %3 归约，再由 %4 转到状态 %5。</translation>
    </message>
    <message>
      <source>%1 is %2: shift %3, and go to state %4.</source>
      <translation>%1 = %2：移进 %3，转到状态 %4。</translation>
    </message>
    <message>
      <source>%1 is a lookahead of %2 in %3</source>
      <translation>%1 是 %3 中 %2 的向前看符号</translation>
    </message>
    <message>
      <source>%1 is a nonterminal</source>
      <translation>%1 是非终结符</translation>
    </message>
    <message>
      <source>%1 is a phrase of %2</source>
      <translation>%1 是相对于 %2 的短语</translation>
    </message>
    <message>
      <source>%1 is a phrase of %2: it is all the leaves below that node.</source>
      <translation>%1 是相对于 %2 的短语：它是该结点的子树的全部叶结点。</translation>
    </message>
    <message>
      <source>%1 is a phrase, but not one that is asked for. %2</source>
      <translation>%1 是短语，但不是所问的那一类。%2</translation>
    </message>
    <message>
      <source>%1 is a prime phrase: it holds a terminal, and no smaller phrase that does.</source>
      <translation>%1 是素短语：它含有终结符，且不含更小的素短语。</translation>
    </message>
    <message>
      <source>%1 is a simple phrase: %2 makes it in one step.</source>
      <translation>%1 是直接短语：它由 %2 一步推出。</translation>
    </message>
    <message>
      <source>%1 is a synch cell: give up on %2, and pop it.</source>
      <translation>%1 是同步（synch）项：放弃 %2，将其弹出。</translation>
    </message>
    <message>
      <source>%1 is a terminal</source>
      <translation>%1 是终结符</translation>
    </message>
    <message>
      <source>%1 is acc: the parser accepts the program.</source>
      <translation>%1 = acc：分析成功，接受该程序。</translation>
    </message>
    <message>
      <source>%1 is acc: the parser accepts the sentence.</source>
      <translation>%1 = acc：分析成功，接受该句子。</translation>
    </message>
    <message>
      <source>%1 is complete, but %2 is not among its lookaheads.</source>
      <translation>%1 是归约项目，但 %2 不是它的向前看符号。</translation>
    </message>
    <message>
      <source>%1 is complete, but %2 is not in FOLLOW(%3).</source>
      <translation>%1 是归约项目，但 %2 不属于 FOLLOW(%3)。</translation>
    </message>
    <message>
      <source>%1 is derived from %2.</source>
      <translation>%1 由 %2 推出。</translation>
    </message>
    <message>
      <source>%1 is dropped too: %2 is non-associative, and that makes the whole cell an error.</source>
      <translation>%1 也要舍弃：%2 不可结合，所以整个单元格都按出错处理。</translation>
    </message>
    <message>
      <source>%1 is dropped: %2 (level %3) has lower precedence than the rule to reduce by.</source>
      <translation>舍弃 %1：%2 的优先级（第 %3 级）比归约所用产生式的低。</translation>
    </message>
    <message>
      <source>%1 is dropped: its rule (level %4) has lower precedence than %2 (level %3).</source>
      <translation>舍弃 %1：所用产生式的优先级（第 %4 级）比 %2 的（第 %3 级）低。</translation>
    </message>
    <message>
      <source>%1 is dropped: the rule and %2 have the same precedence, and %2 is left-associative.</source>
      <translation>舍弃 %1：产生式与 %2 的优先级相同，而 %2 是左结合的。</translation>
    </message>
    <message>
      <source>%1 is dropped: the rule and %2 have the same precedence, and %2 is non-associative. The parser reports an error here.</source>
      <translation>舍弃 %1：产生式与 %2 的优先级相同，而 %2 不可结合，所以分析器在此报错。</translation>
    </message>
    <message>
      <source>%1 is dropped: the rule and %2 have the same precedence, and %2 is right-associative.</source>
      <translation>舍弃 %1：产生式与 %2 的优先级相同，而 %2 是右结合的。</translation>
    </message>
    <message>
      <source>%1 is empty</source>
      <translation>%1 为空</translation>
    </message>
    <message>
      <source>%1 is expected, and token %2 matches it.</source>
      <translation>%1 与第 %2 个输入符号匹配。</translation>
    </message>
    <message>
      <source>%1 is expected, but the input has ended.</source>
      <translation>此处应为 %1，但输入串已经结束。</translation>
    </message>
    <message>
      <source>%1 is expected, but token %2 is %3.</source>
      <translation>此处应为 %1，但第 %2 个输入符号是 %3。</translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the accept item %3, and %4 marks the end of the input.</source>
      <translation>此处填 %1，因为 %2 含有接受项目 %3，而 %4 表示输入已经结束。</translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3 with the lookahead %4.</source>
      <translation>此处填 %1，因为 %2 含有归约项目 %3，且 %4 是它的向前看符号。</translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3, and %4 is in FOLLOW(%5).</source>
      <translation>此处填 %1，因为 %2 含有归约项目 %3，且 %4 属于 FOLLOW(%5)。</translation>
    </message>
    <message>
      <source>%1 is here because %2 holds the complete item %3, and LR(0) reduces on every terminal.</source>
      <translation>此处填 %1，因为 %2 含有归约项目 %3，而 LR(0) 遇到任何输入符号都归约。</translation>
    </message>
    <message>
      <source>%1 is here because %2 is in its SELECT set.</source>
      <translation>此处填 %1，因为 %2 属于它的 SELECT 集。</translation>
    </message>
    <message>
      <source>%1 is here because goto(%2, %3) = %4. These items of %2 have the dot before %3:</source>
      <translation>此处填 %1，因为 goto(%2, %3) = %4。%2 中圆点后面是 %3 的项目有：</translation>
    </message>
    <message>
      <source>%1 is in %2</source>
      <translation>%1 属于 %2</translation>
    </message>
    <message>
      <source>%1 is in FIRST only if a whole right side is nullable, not just its first symbol.</source>
      <translation>只有整个右部可空时 %1 才属于 FIRST 集，仅首符号可空还不够。</translation>
    </message>
    <message>
      <source>%1 is inadequate:</source>
      <translation>%1 含有冲突项目：</translation>
    </message>
    <message>
      <source>%1 is indirectly left-recursive: %2</source>
      <translation>%1 含有间接左递归：%2</translation>
    </message>
    <message>
      <source>%1 is left-recursive because %3 can derive %5. Substitution looks only at first symbols, so remove the %5-rules first.</source>
      <translation>%3 能推出 %5，使 %1 含有隐含的左递归。代入法只看右部的第一个符号，所以要先消除 %5 产生式。</translation>
    </message>
    <message>
      <source>%1 is left-recursive behind symbols that derive ε: %2</source>
      <translation>%1 含有隐含的左递归，它前面的符号能推出 ε：%2</translation>
    </message>
    <message>
      <source>%1 is left-recursive.</source>
      <translation>%1 含有左递归。</translation>
    </message>
    <message>
      <source>%1 is left-recursive. The recursion may pass through other nonterminals, or come after nullable symbols.</source>
      <translation>%1 含有左递归。注意左递归也可能是间接的，或者出现在可空符号之后。</translation>
    </message>
    <message>
      <source>%1 is left-recursive: %2</source>
      <translation>%1 含有左递归：%2</translation>
    </message>
    <message>
      <source>%1 is left-recursive: remove left recursion.</source>
      <translation>%1 含有左递归，请先消除左递归。</translation>
    </message>
    <message>
      <source>%1 is never in FIRSTVT or LASTVT: an operator grammar has no empty right side.</source>
      <translation>FIRSTVT 和 LASTVT 中不会有 %1：算符文法没有空的右部。</translation>
    </message>
    <message>
      <source>%1 is never in a FOLLOW set: what follows a symbol is a terminal or %2.</source>
      <translation>FOLLOW 集不含 %1，它的元素只能是终结符或 %2。</translation>
    </message>
    <message>
      <source>%1 is never in a SELECT set: where the right side is nullable, FOLLOW takes its place.</source>
      <translation>SELECT 集不含 %1。右部可空时，应去掉它，再并上左部的 FOLLOW 集。</translation>
    </message>
    <message>
      <source>%1 is no phrase. %2</source>
      <translation>%1 不是短语。%2</translation>
    </message>
    <message>
      <source>%1 is no terminal of the grammar, so the parser stops.</source>
      <translation>%1 不是文法的终结符，分析器停止。</translation>
    </message>
    <message>
      <source>%1 is not a lookahead here. In each item with the dot before %2, take FIRST of what follows %2. If that part is empty or nullable, take that item's lookaheads too.</source>
      <translation>%1 不是这个项目的向前看符号。找出圆点后面是 %2 的各个项目，对 %2 后面的符号串求 FIRST 集；如果这个符号串是空串或可空，还要加上原项目的向前看符号。</translation>
    </message>
    <message>
      <source>%1 is not a lookahead of %2 in %3</source>
      <translation>%1 不是 %3 中 %2 的向前看符号</translation>
    </message>
    <message>
      <source>%1 is not in %2</source>
      <translation>%1 不属于 %2</translation>
    </message>
    <message>
      <source>%1 is not nullable</source>
      <translation>%1 不可空</translation>
    </message>
    <message>
      <source>%1 is not on the right side of any rule.</source>
      <translation>%1 没有出现在任何产生式的右部。</translation>
    </message>
    <message>
      <source>%1 is nullable</source>
      <translation>%1 可空</translation>
    </message>
    <message>
      <source>%1 is the added start symbol</source>
      <translation>%1 是拓广文法的开始符号</translation>
    </message>
    <message>
      <source>%1 is the end marker</source>
      <translation>%1 是结束符</translation>
    </message>
    <message>
      <source>%1 is the first terminal of %2, so it is in %3.</source>
      <translation>%1 是 %2 右部的第一个终结符，所以属于 %3。</translation>
    </message>
    <message>
      <source>%1 is the handle: it is the leftmost simple phrase.</source>
      <translation>%1 是句柄：它是最左直接短语。</translation>
    </message>
    <message>
      <source>%1 is the last terminal of %2, so it is in %3.</source>
      <translation>%1 是 %2 右部的最后一个终结符，所以属于 %3。</translation>
    </message>
    <message>
      <source>%1 is the leftmost prime phrase, which an operator-precedence parser reduces first.</source>
      <translation>%1 是最左素短语，算符优先分析最先归约它。</translation>
    </message>
    <message>
      <source>%1 is the start symbol</source>
      <translation>%1 是开始符号</translation>
    </message>
    <message>
      <source>%1 is the start symbol, so FOLLOW(%1) gains %2.</source>
      <translation>%1 是开始符号，所以把 %2 加入 FOLLOW(%1)。</translation>
    </message>
    <message>
      <source>%1 is the start symbol, so the end marker %2 is in FOLLOW(%1).</source>
      <translation>%1 是开始符号，所以结束符 %2 属于 FOLLOW(%1)。</translation>
    </message>
    <message>
      <source>%1 is the start symbol, which contributes the end marker %2.</source>
      <translation>%1 是开始符号，由此得到结束符 %2。</translation>
    </message>
    <message>
      <source>%1 is the topmost terminal and %2 comes next. They have no relation, so this is an error.</source>
      <translation>栈顶终结符是 %1，当前符号是 %2。两者之间没有优先关系，出错。</translation>
    </message>
    <message>
      <source>%1 is unreachable or derives no string of terminals.</source>
      <translation>%1 不可达，或推不出任何终结符串。</translation>
    </message>
    <message>
      <source>%1 is useless.</source>
      <translation>%1 是无用符号。</translation>
    </message>
    <message>
      <source>%1 is written twice: remove one.</source>
      <translation>%1 重复了，请删去一条。</translation>
    </message>
    <message>
      <source>%1 item sets</source>
      <translation>%1 项目集规范族</translation>
    </message>
    <message>
      <source>%1 joins %2 and %3, and puts %4 in cell %5: it derives %6.</source>
      <translation>由 %1 合并 %2 和 %3，把 %4 填入单元格 %5：它能推出 %6。</translation>
    </message>
    <message>
      <source>%1 merge into the LALR(1) state %2. Each item keeps every lookahead that it had in any of them.</source>
      <translation>%1 合并为 LALR(1) 状态 %2，每个项目的向前看符号取并集。</translation>
    </message>
    <message>
      <source>%1 merge into the LALR(1) state %2. With their lookaheads put together, it has more than one action on %3: a new conflict.</source>
      <translation>%1 合并为 LALR(1) 状态 %2。向前看符号取并集后，遇到 %3 时不止一个动作，产生了新的冲突。</translation>
    </message>
    <message>
      <source>%1 more below</source>
      <translation>下方还有 %1 个</translation>
    </message>
    <message>
      <source>%1 need not be greater than any value, so it is %2.</source>
      <translation>%1 不必大于任何值，所以它等于 %2。</translation>
    </message>
    <message>
      <source>%1 needs a symbol after it.</source>
      <translation>%1 之后需要一个符号。</translation>
    </message>
    <message>
      <source>%1 on top of the stack matches the next token: pop it, and read on.</source>
      <translation>栈顶的 %1 与当前输入符号匹配：将其弹出，并读入下一个符号。</translation>
    </message>
    <message>
      <source>%1 parse</source>
      <translation>%1 分析过程</translation>
    </message>
    <message>
      <source>%1 parsing</source>
      <translation>%1 分析</translation>
    </message>
    <message>
      <source>%1 puts %2 in cell %3.</source>
      <translation>由 %1，把 %2 填入单元格 %3。</translation>
    </message>
    <message>
      <source>%1 reduces on FOLLOW(%3) = %2.</source>
      <translation>%1：遇到 FOLLOW(%3) = %2 中的符号时归约。</translation>
    </message>
    <message>
      <source>%1 reduces on every terminal.</source>
      <translation>%1：遇到任何终结符都归约。</translation>
    </message>
    <message>
      <source>%1 reduces on its lookaheads %2.</source>
      <translation>%1：遇到向前看符号 %2 时归约。</translation>
    </message>
    <message>
      <source>%1 starts like another rule: left-factor them.</source>
      <translation>%1 与另一条产生式有左公因子，请提取左公因子。</translation>
    </message>
    <message>
      <source>%1 starts with the item [%2]. Its dot is at the far left, since nothing has been read yet.</source>
      <translation>%1 从项目 [%2] 开始。还没有读入任何符号，所以圆点在最左边。</translation>
    </message>
    <message>
      <source>%1 stays as it is, so the derivation passes over it.</source>
      <translation>%1 保留在句型中，推导时跳过它。</translation>
    </message>
    <message>
      <source>%1 table</source>
      <translation>%1 分析表</translation>
    </message>
    <message>
      <source>%1 takes a sentence of terminals, and %2 is a nonterminal.</source>
      <translation>%1只分析终结符串，而 %2 是非终结符。</translation>
    </message>
    <message>
      <source>%1 takes one of: %2.</source>
      <translation>%1 可取：%2。</translation>
    </message>
    <message>
      <source>%1 was changed by another program.</source>
      <translation>%1 已被其他程序修改。</translation>
    </message>
    <message>
      <source>%1 was left unsaved on the computer %2, and may still be open there. Restore it here?</source>
      <translation>%1 在计算机 %2 上尚未保存，可能仍在那里打开着。要在这里恢复吗？</translation>
    </message>
    <message>
      <source>%1 was read as a count, and is not part of the grammar.</source>
      <translation>已把 %1 识别为个数，不计入文法。</translation>
    </message>
    <message>
      <source>%1 was read as a terminal, but the language has no such terminal.</source>
      <translation>%1 被识别为终结符，但该语言没有这个终结符。</translation>
    </message>
    <message>
      <source>%1 with %2: %3</source>
      <translation>%1 与 %2：%3</translation>
    </message>
    <message>
      <source>%1 would no longer be a file that its own tool can read. Save as .pwg or .txt, or use Export Grammar.</source>
      <translation>这样保存后，原来的工具将无法读取 %1。请另存为 .pwg 或 .txt，或使用“导出文法”。</translation>
    </message>
    <message>
      <source>%1 “%2”</source>
      <comment>a token and its text</comment>
      <translation>%1“%2”</translation>
    </message>
    <message>
      <source>%1 ∈ %2, because %3 is nullable.</source>
      <translation>%1 ∈ %2，因为 %3 可空。</translation>
    </message>
    <message>
      <source>%1's part at line %2, column %3</source>
      <translation>%1 在第 %2 行第 %3 列的部分</translation>
    </message>
    <message>
      <source>%1's rule at line %2, column %3</source>
      <translation>%1 在第 %2 行第 %3 列的产生式</translation>
    </message>
    <message>
      <source>%1, and %2</source>
      <translation>%1，且 %2</translation>
    </message>
    <message>
      <source>%1, as far as the parse got</source>
      <translation>%1（截至分析停止处）</translation>
    </message>
    <message>
      <source>%1, because %2 is in %3.</source>
      <translation>%1，因为 %2 属于 %3。</translation>
    </message>
    <message>
      <source>%1, because its right side is nullable and %2 is in FOLLOW(%4).</source>
      <translation>%1，因为其右部可空，且 %2 属于 FOLLOW(%4)。</translation>
    </message>
    <message>
      <source>%1, in part</source>
      <translation>%1（局部）</translation>
    </message>
    <message>
      <source>%1, not strictly</source>
      <translation>%1（不严格）</translation>
    </message>
    <message>
      <source>%1, round by round</source>
      <translation>逐轮计算 %1 集</translation>
    </message>
    <message>
      <source>%1, since %2.</source>
      <translation>%1，因为 %2。</translation>
    </message>
    <message>
      <source>%1, so shift %2: a new phrase begins.</source>
      <translation>%1，移进 %2：一个新的短语从这里开始。</translation>
    </message>
    <message>
      <source>%1, so shift %2: it belongs to the same phrase.</source>
      <translation>%1，移进 %2：它属于同一个短语。</translation>
    </message>
    <message>
      <source>%1, so the leftmost prime phrase %2 is complete. It has the shape of %3: reduce it to %4.</source>
      <translation>%1，最左素短语 %2 已经形成。它与 %3 的右部形式相同，归约为 %4。</translation>
    </message>
    <message>
      <source>%1, step %2</source>
      <translation>%1的第 %2 步</translation>
    </message>
    <message>
      <source>%1, with one nonterminal between them: accept.</source>
      <translation>%1，两者之间只有一个非终结符：接受。</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1：%2</translation>
    </message>
    <message>
      <source>%1: %2 can start with %4. %3 also fits, because its right side is nullable and %4 can follow %5.</source>
      <translation>%1：%2 的右部能以 %4 开头；而 %3 的右部可空，%4 又属于 FOLLOW(%5)，也可以选用。</translation>
    </message>
    <message>
      <source>%1: accept, because of the item %2.</source>
      <translation>%1：根据项目 %2 接受。</translation>
    </message>
    <message>
      <source>%1: both %2 and %3 can start with %4.</source>
      <translation>%1：%2 和 %3 的右部都能以 %4 开头。</translation>
    </message>
    <message>
      <source>%1: reduce, because of the item %2.</source>
      <translation>%1：根据项目 %2 归约。</translation>
    </message>
    <message>
      <source>%1: shift, because of the item %2.</source>
      <translation>%1：根据项目 %2 移进。</translation>
    </message>
    <message>
      <source>%1: the right sides of %2 and %3 are both nullable, and %4 can follow %5.</source>
      <translation>%1：%2 和 %3 的右部都可空，且 %4 属于 FOLLOW(%5)。</translation>
    </message>
    <message>
      <source>%2 has the rule %1, so it is nullable.</source>
      <translation>有产生式 %1，所以 %2 可空。</translation>
    </message>
    <message>
      <source>%2 is earlier in the order and can derive a string that starts with %1. Where a rule of %1 starts with %2, replace %2 by each of its alternatives.</source>
      <translation>%2 排在 %1 前面，且能推出以 %1 开头的符号串。把 %2 的各个候选式代入 %1 的以 %2 开头的产生式。</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Go</source>
      <translation>转到(&amp;G)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>(%1 in all; also %2)</source>
      <translation>（共 %1 处，还有 %2）</translation>
    </message>
    <message>
      <source>(%1 in all; also on line %2)</source>
      <translation>（共 %1 处，另见第 %2 行）</translation>
    </message>
    <message>
      <source>, or </source>
      <translation>，或 </translation>
    </message>
    <message>
      <source>, then </source>
      <translation>，再</translation>
    </message>
    <message>
      <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
      <translation>--%1 应为 %2 到 %3 之间的整数，而不是“%4”。</translation>
    </message>
    <message>
      <source>--%1 takes one of %2, not “%3”.</source>
      <translation>--%1 应为 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
      <source>--%1 takes one or more of %2, not “%3”.</source>
      <translation>--%1 应为 %2 中的一个或多个，而不是“%3”。</translation>
    </message>
    <message>
      <source>--columns goes with --blank or --key.</source>
      <translation>--columns 须与 --blank 或 --key 一起使用。</translation>
    </message>
    <message>
      <source>--columns goes with --what sets.</source>
      <translation>--columns 只能与 --what sets 一起使用。</translation>
    </message>
    <message>
      <source>--fragment goes with a .tex file.</source>
      <translation>--fragment 只能用于 .tex 文件。</translation>
    </message>
    <message>
      <source>--from %1 shows the next trees.</source>
      <translation>用 --from %1 可查看后面的语法树。</translation>
    </message>
    <message>
      <source>--language takes en or zh_CN.</source>
      <translation>--language 应为 en 或 zh_CN。</translation>
    </message>
    <message>
      <source>--lexer goes with --source.</source>
      <translation>--lexer 要与 --source 一起使用。</translation>
    </message>
    <message>
      <source>--scale takes a number from 0.25 to 16, not “%1”.</source>
      <translation>--scale 应为 0.25 到 16 之间的数，而不是“%1”。</translation>
    </message>
    <message>
      <source>--slides goes with --what trace.</source>
      <translation>--slides 须与 --what trace 一起使用。</translation>
    </message>
    <message>
      <source>--step takes a whole number.</source>
      <translation>--step 应为整数。</translation>
    </message>
    <message>
      <source>/ as a terminal</source>
      <translation>/ 是终结符</translation>
    </message>
    <message>
      <source>/ between alternatives</source>
      <translation>/ 分隔候选式</translation>
    </message>
    <message>
      <source>= is in FOLLOW(Value), so SLR(1) may reduce to Value where it must shift =. LALR(1) finds the lookaheads for each state, and has no conflict.</source>
      <translation>= 属于 FOLLOW(Value)，所以在本该移进 = 的状态，SLR(1) 还填入了归约。LALR(1) 对每个状态分别求向前看符号，就没有这个冲突。</translation>
    </message>
    <message>
      <source>A FIRST/FOLLOW conflict</source>
      <translation>FIRST/FOLLOW 冲突</translation>
    </message>
    <message>
      <source>A and B have the same FOLLOW set, so SLR(1) cannot choose between A → ε and B → ε. LL(1) picks the rule of S by the first token.</source>
      <translation>A 和 B 的 FOLLOW 集相同，SLR(1) 无法确定用 A → ε 还是 B → ε 归约。LL(1) 根据第一个输入符号就能选定 S 的候选式。</translation>
    </message>
    <message>
      <source>A bar at the start or end of a line continues the rule.</source>
      <translation>行首或行尾有竖线时，表示产生式跨行续写。</translation>
    </message>
    <message>
      <source>A class that it is not in</source>
      <translation>新文法不属于的类</translation>
    </message>
    <message>
      <source>A click adds a state's neighbours instead of walking to it.</source>
      <translation>单击状态时展开它的相邻状态，而不是转到该状态。</translation>
    </message>
    <message>
      <source>A common prefix</source>
      <translation>左公因子</translation>
    </message>
    <message>
      <source>A file that asks students for a grammar of this grammar's language.</source>
      <translation>生成一个文件，要求学生构造与此文法等价的文法。</translation>
    </message>
    <message>
      <source>A finite automaton cannot match nested brackets. A parser can, because it has a stack.</source>
      <translation>有限自动机无法检查嵌套的括号是否配对，而分析器有栈，可以做到。</translation>
    </message>
    <message>
      <source>A folder for the feedback sheets</source>
      <translation>选择存放反馈单的文件夹</translation>
    </message>
    <message>
      <source>A grammar is LL(1) when any two rules with the same left side have disjoint SELECT sets.</source>
      <translation>如果左部相同的产生式的 SELECT 集两两不相交，文法就是 LL(1) 文法。</translation>
    </message>
    <message>
      <source>A hint, if you like</source>
      <translation>提示（可不填）</translation>
    </message>
    <message>
      <source>A leaf with a number in brackets goes on in the part whose root has that number.</source>
      <translation>带方括号编号的叶结点，其子树见根结点编号相同的那一部分。</translation>
    </message>
    <message>
      <source>A leftmost derivation rewrites the nonterminals in order, from the left.</source>
      <translation>最左推导要从左到右依次替换非终结符。</translation>
    </message>
    <message>
      <source>A little C</source>
      <translation>C 语言的小子集</translation>
    </message>
    <message>
      <source>A look at the next token would not have ruled it out: %1 is in %2.</source>
      <translation>只看当前输入符号还不能排除它：%1 属于 %2。</translation>
    </message>
    <message>
      <source>A made-up operator-precedence grammar takes no other condition.</source>
      <translation>生成算符优先文法时不能附加其他条件。</translation>
    </message>
    <message>
      <source>A method for which it has one.</source>
      <translation>生成的文法在该方法下有冲突。</translation>
    </message>
    <message>
      <source>A name may have at most %1 characters.</source>
      <translation>名称最多可有 %1 个字符。</translation>
    </message>
    <message>
      <source>A nonterminal is nullable when one of its rules is %1 or has only nullable symbols.</source>
      <translation>若非终结符的某个候选式是 %1 或只含可空的符号，则它可空。</translation>
    </message>
    <message>
      <source>A nonterminal with only one rule leaves nothing to choose.</source>
      <translation>只有一个候选式的非终结符不存在选择问题。</translation>
    </message>
    <message>
      <source>A number, a symbol, or part of an item such as E + . T; Enter goes to the next</source>
      <translation>编号、符号或项目的一部分，如 E + . T；按 Enter 转到下一个</translation>
    </message>
    <message>
      <source>A pattern stands between slashes, as in %1</source>
      <translation>模式要写在两条斜线之间，例如 %1</translation>
    </message>
    <message>
      <source>A phrase is all the leaves under one inner node of the tree, the root included.</source>
      <translation>短语是以某个内部结点（包括根）为根的子树的全部叶结点。</translation>
    </message>
    <message>
      <source>A phrase, or several apart by commas</source>
      <translation>一个短语，或用逗号隔开的多个短语</translation>
    </message>
    <message>
      <source>A picture holds at most %1 nodes, so the deepest are left out.</source>
      <translation>一幅图最多容纳 %1 个结点，最深的结点已略去。</translation>
    </message>
    <message>
      <source>A prime phrase is a phrase that holds a terminal, and no smaller prime phrase.</source>
      <translation>素短语是至少含一个终结符、且不含更小素短语的短语。</translation>
    </message>
    <message>
      <source>A production, match, accept or error</source>
      <translation>填产生式、“匹配”、“接受”或“出错”</translation>
    </message>
    <message>
      <source>A program, to be split into tokens by the grammar's patterns.</source>
      <translation>源程序，按文法中的模式切分成单词。</translation>
    </message>
    <message>
      <source>A real data format whose grammar is LL(1).</source>
      <translation>一种常用的数据格式，它的文法是 LL(1) 文法。</translation>
    </message>
    <message>
      <source>A relation holds here, but not this one. Which of the two terminals is reduced first?</source>
      <translation>这里有优先关系，但不是这一种。两个终结符中哪个先被归约？</translation>
    </message>
    <message>
      <source>A right side of %1 has more than two symbols. Split it into rules with two symbols each.</source>
      <translation>%1 有一条产生式的右部多于两个符号，把它拆成几条右部只有两个符号的产生式。</translation>
    </message>
    <message>
      <source>A rightmost derivation rewrites the nonterminals in order, from the right.</source>
      <translation>最右推导要从右到左依次替换非终结符。</translation>
    </message>
    <message>
      <source>A rule of %1 contains %3, which can derive %5. Add a copy of the rule for each way of leaving such symbols out.</source>
      <translation>%1 的一条产生式中，%3 能推出 %5。按这些符号保留或省略的各种组合，补上相应的产生式。</translation>
    </message>
    <message>
      <source>A rule of %1 has a right side that is neither one terminal nor two nonterminals.</source>
      <translation>%1 有一条产生式的右部既不是一个终结符，也不是两个非终结符。</translation>
    </message>
    <message>
      <source>A rule of %1 is not in that form.</source>
      <translation>%1 有产生式不符合该范式。</translation>
    </message>
    <message>
      <source>A rule whose right side is nullable also goes under FOLLOW of its left side.</source>
      <translation>右部可空时，还要把产生式填入左部 FOLLOW 集中各符号所在的列。</translation>
    </message>
    <message>
      <source>A rule, its number, or the next form</source>
      <translation>产生式、其编号，或下一个句型</translation>
    </message>
    <message>
      <source>A sentence that needs this entry at the dot: %1</source>
      <translation>下面的句子分析到圆点处时要用这个表项：%1</translation>
    </message>
    <message>
      <source>A sentence to parse.</source>
      <translation>要分析的输入串。</translation>
    </message>
    <message>
      <source>A sentential form's tree gives its two derivations, its phrases and its handle. Click a phrase to light its subtree.</source>
      <translation>由句型的语法树可以得到最左、最右推导以及短语和句柄。单击短语可以看到它的子树。</translation>
    </message>
    <message>
      <source>A shift is right, but not to that state.</source>
      <translation>确实应该移进，但转到的状态不对。</translation>
    </message>
    <message>
      <source>A shift stands under a terminal, and a bare state number under a nonterminal.</source>
      <translation>ACTION 表（终结符的列）填移进，GOTO 表（非终结符的列）只填状态编号。</translation>
    </message>
    <message>
      <source>A shortest difference: %1 is in the language, but your grammar does not derive it.</source>
      <translation>最短的反例：%1 属于该语言，但你的文法推不出它。</translation>
    </message>
    <message>
      <source>A shortest difference: your grammar derives %1, which is not in the language.</source>
      <translation>最短的反例：你的文法能推出 %1，但它不属于该语言。</translation>
    </message>
    <message>
      <source>A simple phrase is derived in one step: its node has only leaves as children.</source>
      <translation>直接短语由一步推导得到：其结点的孩子都是叶结点。</translation>
    </message>
    <message>
      <source>A small programming language</source>
      <translation>小型程序设计语言</translation>
    </message>
    <message>
      <source>A state is called inadequate when it holds a complete item together with a shift item or another complete item.</source>
      <translation>如果一个状态既含归约项目又含移进项目，或者含有多个归约项目，就说它含有冲突项目。</translation>
    </message>
    <message>
      <source>A state's number, or “new”</source>
      <translation>状态编号，或“新状态”</translation>
    </message>
    <message>
      <source>A state, a symbol or both, then Enter</source>
      <translation>输入状态、符号或两者，再按 Enter</translation>
    </message>
    <message>
      <source>A step is one of %1, not “%2”.</source>
      <translation>步骤应为 %1 之一，而不是“%2”。</translation>
    </message>
    <message>
      <source>A student's own grammar has no numbers for an LR table to refer to. Set the transformation on a worksheet of its own.</source>
      <translation>学生改写出的文法没有统一的产生式编号，LR 分析表无法引用。请把文法变换单独出成一份练习题。</translation>
    </message>
    <message>
      <source>A terminal on top of the stack must equal the next token. When both are the end marker, the parse is done.</source>
      <translation>栈顶的终结符必须与当前输入符号相同。两者都是结束符时，分析完成。</translation>
    </message>
    <message>
      <source>A workbench that shows how parsers work. Built with Qt and Graphviz.</source>
      <translation>演示语法分析过程的工作台。基于 Qt 和 Graphviz 构建。</translation>
    </message>
    <message>
      <source>A worksheet. Then --what lists its questions, of %1.</source>
      <translation>导出练习题。此时 --what 列出题目，可选 %1。</translation>
    </message>
    <message>
      <source>ANTLR ranks the operators of “%1” by their order. Here they have no precedence, so they show as conflicts.</source>
      <translation>ANTLR 按书写顺序确定“%1”中各运算符的优先级。这里它们没有优先级，所以会显示为冲突。</translation>
    </message>
    <message>
      <source>About Parsewalk</source>
      <translation>关于 Parsewalk</translation>
    </message>
    <message>
      <source>Accepted, but not in the language</source>
      <translation>被接受，却不是句子</translation>
    </message>
    <message>
      <source>Accepted. Tokens: %1</source>
      <translation>分析成功，共 %1 个单词</translation>
    </message>
    <message>
      <source>Add from a File…</source>
      <translation>从文件添加…</translation>
    </message>
    <message>
      <source>Add the same letter at both ends. The length may be even or odd.</source>
      <translation>在两端添加同一个字母。长度可以是偶数，也可以是奇数。</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>新增</translation>
    </message>
    <message>
      <source>After</source>
      <translation>变换后</translation>
    </message>
    <message>
      <source>After B, LR(0) cannot choose between shifting ^ and reducing to P. SLR(1) shifts, because ^ is not in FOLLOW(P).</source>
      <translation>识别出 B 后，LR(0) 无法确定是移进 ^ 还是归约为 P。^ 不属于 FOLLOW(P)，所以 SLR(1) 可以确定应当移进。</translation>
    </message>
    <message>
      <source>After the file, ask one of: first NAME [TERMINAL], follow NAME [TERMINAL], select RULE [TERMINAL], nullable NAME, cell ROW SYMBOL, state NUMBER, verdict.</source>
      <translation>请在文件名之后给出下列问题之一：first 名称 [终结符]、follow 名称 [终结符]、select 产生式 [终结符]、nullable 名称、cell 行 符号、state 编号、verdict。</translation>
    </message>
    <message>
      <source>All Edges</source>
      <translation>画出所有边</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>All items</source>
      <translation>全部项目</translation>
    </message>
    <message>
      <source>All its rules are honoured.</source>
      <translation>其中的规则全部生效。</translation>
    </message>
    <message>
      <source>All of cell %1</source>
      <translation>查看整个单元格 %1</translation>
    </message>
    <message>
      <source>All steps</source>
      <translation>全部步骤</translation>
    </message>
    <message>
      <source>All trees</source>
      <translation>全部语法树</translation>
    </message>
    <message>
      <source>Also epsilon, λ, nothing at all, or one of $ @ # ~ &amp; as a whole alternative.</source>
      <translation>也可写 epsilon、λ 或留空，或以 $ @ # ~ &amp; 之一单独作为候选式。</translation>
    </message>
    <message>
      <source>Also → ::= =&gt; : and =. Left sides are the nonterminals; the first is the start symbol.</source>
      <translation>也可用 → ::= =&gt; : 和 =。左部都是非终结符，第一个左部是开始符号。</translation>
    </message>
    <message>
      <source>Always augment</source>
      <translation>总是拓广</translation>
    </message>
    <message>
      <source>Ambiguity</source>
      <translation>二义性</translation>
    </message>
    <message>
      <source>Ambiguous expressions</source>
      <translation>二义性的表达式文法</translation>
    </message>
    <message>
      <source>Ambiguous: one sentence, two trees</source>
      <translation>二义性：一个句子，两棵语法树</translation>
    </message>
    <message>
      <source>An LL(1) parser would not have tried it: the next token %1 is not in %2.</source>
      <translation>LL(1) 分析器不会作这次试探：当前输入符号 %1 不属于 %2。</translation>
    </message>
    <message>
      <source>An LR(0) grammar: the state alone says whether to shift or reduce.</source>
      <translation>LR(0) 文法：仅凭状态就能决定移进还是归约。</translation>
    </message>
    <message>
      <source>An LR(1) item needs its lookaheads, as in A → a . B, c/d.</source>
      <translation>LR(1) 项目要写出向前看符号，如 A → a . B, c/d。</translation>
    </message>
    <message>
      <source>An action, such as s5, r2, acc or error</source>
      <translation>分析动作，如 s5、r2、acc 或“出错”</translation>
    </message>
    <message>
      <source>An action: shift, reduce, accept or error</source>
      <translation>一个动作：移进、归约、接受或出错</translation>
    </message>
    <message>
      <source>An arrow leads from f(a) to g(b) where a ⋗ b or a ≐ b, and from g(b) to f(a) where a ⋖ b or a ≐ b. The value is the number of nodes that this one reaches, itself included:</source>
      <translation>若 a ⋗ b 或 a ≐ b，从 f(a) 向 g(b) 画一条弧；若 a ⋖ b 或 a ≐ b，从 g(b) 向 f(a) 画一条弧。函数值就是从该结点出发能到达的结点个数（包括自身）：</translation>
    </message>
    <message>
      <source>An earlier goto on the same symbol gave exactly this kernel.</source>
      <translation>前面对同一个符号求 goto 时，已经得到过这个核。</translation>
    </message>
    <message>
      <source>An else could belong to either if. Shifting gives it to the nearer one.</source>
      <translation>else 既可以与内层的 if 配对，也可以与外层的配对。选择移进，就是让它与最近的 if 配对。</translation>
    </message>
    <message>
      <source>An empty alternative here was read as ε. Write ε if you mean it.</source>
      <translation>此处的空候选式被识别为 ε。若确是此意，请写上 ε。</translation>
    </message>
    <message>
      <source>An exercise needs a grammar. Type one on the left, or have one made up below.</source>
      <translation>做练习需要一个文法。请在左侧输入，或在下方自动生成。</translation>
    </message>
    <message>
      <source>An item is missing. %1</source>
      <translation>还缺少项目。%1</translation>
    </message>
    <message>
      <source>An item still lacks a lookahead.</source>
      <translation>有一个项目的向前看符号还不全。</translation>
    </message>
    <message>
      <source>An item, such as A -&gt; a . B</source>
      <translation>项目，如 A -&gt; a . B</translation>
    </message>
    <message>
      <source>An item, such as A -&gt; a . B, c/d</source>
      <translation>项目，如 A -&gt; a . B, c/d</translation>
    </message>
    <message>
      <source>An operator-precedence grammar</source>
      <translation>是算符优先文法</translation>
    </message>
    <message>
      <source>Animate</source>
      <translation>动画</translation>
    </message>
    <message>
      <source>Another error, too close to the last one to be reported.</source>
      <translation>又发现一个错误，但离上一个太近，不再报告。</translation>
    </message>
    <message>
      <source>Another one stands to the left of %1.</source>
      <translation>%1 的左边还有一个。</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>答案</translation>
    </message>
    <message>
      <source>Answer Key…</source>
      <translation>参考答案…</translation>
    </message>
    <message>
      <source>Answer key: %1</source>
      <translation>参考答案：%1</translation>
    </message>
    <message>
      <source>Answers (%1);;All files (*)</source>
      <translation>答案文件 (%1);;所有文件 (*)</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <source>Apply %1 to the leftmost nonterminal.</source>
      <translation>用 %1 替换最左边的非终结符。</translation>
    </message>
    <message>
      <source>Apply %1 to the rightmost nonterminal.</source>
      <translation>用 %1 替换最右边的非终结符。</translation>
    </message>
    <message>
      <source>Apply %1. Strictly this step is not leftmost: it passes over a nonterminal that the form keeps.</source>
      <translation>使用 %1。严格地说这一步不是最左推导：它跳过了句型中保留的非终结符。</translation>
    </message>
    <message>
      <source>Apply %1. Strictly this step is not rightmost: it passes over a nonterminal that the form keeps.</source>
      <translation>使用 %1。严格地说这一步不是最右推导：它跳过了句型中保留的非终结符。</translation>
    </message>
    <message>
      <source>Arithmetic expressions</source>
      <translation>算术表达式</translation>
    </message>
    <message>
      <source>Arrange Automatically</source>
      <translation>自动排列</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>箭头</translation>
    </message>
    <message>
      <source>As in Yacc, the state's default reduction by %3 comes first. Then %4 gives state %5.</source>
      <translation>与 Yacc 一样，先执行该状态的默认归约 %3，再由 %4 转到状态 %5。</translation>
    </message>
    <message>
      <source>As in Yacc: a later line binds tighter. Also %nonassoc and %prec.</source>
      <translation>与 Yacc 相同：靠后的行优先级更高。还可用 %nonassoc 和 %prec。</translation>
    </message>
    <message>
      <source>As many a's as b's</source>
      <translation>a 与 b 个数相等</translation>
    </message>
    <message>
      <source>As the System</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Ask about a terminal</source>
      <translation>选择要查询的终结符</translation>
    </message>
    <message>
      <source>At first no symbol is known to be nullable.</source>
      <translation>开始时，还没有已知可空的符号。</translation>
    </message>
    <message>
      <source>At the end of a rule, what follows the rule's left side counts too.</source>
      <translation>非终结符位于右部末尾时，还要加入产生式左部的 FOLLOW 集。</translation>
    </message>
    <message>
      <source>At token %1 (%2) the parser would repeat itself for ever, so it was stopped. The table cannot decide this sentence.</source>
      <translation>分析到第 %1 个符号（%2）时陷入死循环，已中止。用这张分析表无法判定该输入串。</translation>
    </message>
    <message>
      <source>Attach %1</source>
      <translation>附加 %1</translation>
    </message>
    <message>
      <source>Attach a Lex File</source>
      <translation>附加 Lex 文件</translation>
    </message>
    <message>
      <source>Attach a Lex File…</source>
      <translation>附加 Lex 文件…</translation>
    </message>
    <message>
      <source>Augment only if needed</source>
      <translation>仅在需要时拓广</translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation>自动机</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>返回</translation>
    </message>
    <message>
      <source>Backtracking descent</source>
      <translation>带回溯的自上而下分析</translation>
    </message>
    <message>
      <source>Balanced brackets</source>
      <translation>括号配对</translation>
    </message>
    <message>
      <source>Be the parser</source>
      <translation>模拟分析器</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>变换前</translation>
    </message>
    <message>
      <source>Between any two terminals, at most one of ⋖, ≐ and ⋗ holds.</source>
      <translation>任意两个终结符之间，⋖、≐、⋗ 三种关系至多有一种成立。</translation>
    </message>
    <message>
      <source>Between the classes</source>
      <translation>各类文法的区别</translation>
    </message>
    <message>
      <source>Between then and else, every if must have its own else. So each sentence has only one parse tree.</source>
      <translation>规定 then 与 else 之间的 if 都必须有配对的 else，每个句子就只有一棵语法树了。</translation>
    </message>
    <message>
      <source>Both apply %1.</source>
      <translation>两者都使用 %1。</translation>
    </message>
    <message>
      <source>Both derivations begin with the start symbol.</source>
      <translation>两个推导都从开始符号出发。</translation>
    </message>
    <message>
      <source>Bottom-up parsing</source>
      <translation>自底向上分析</translation>
    </message>
    <message>
      <source>Brackets and * + ? were read as terminals. If they mean options and repetition, choose the EBNF notation.</source>
      <translation>括号和 * + ? 被识别为终结符。若它们表示可选和重复，请选择 EBNF 记法。</translation>
    </message>
    <message>
      <source>Brackets are nested deeper than the limit of %1 levels. Give an inner part a rule of its own.</source>
      <translation>括号嵌套超出了 %1 层的上限。请将内层部分单独写成产生式。</translation>
    </message>
    <message>
      <source>Build the automaton</source>
      <translation>构造自动机</translation>
    </message>
    <message>
      <source>But the grammar is %1, and every such grammar is %2.</source>
      <translation>不过该文法是 %1 文法，而这类文法一定是 %2 文法。</translation>
    </message>
    <message>
      <source>But these pairs of terminals have more than one relation:</source>
      <translation>但下列终结符对之间有不止一种优先关系：</translation>
    </message>
    <message>
      <source>By %1 it gets from %2 back to %2 with no token read, as %3 derived %4.</source>
      <translation>由于 %3 推出了 %4，经过 %1，它没有读入任何符号就从 %2 又回到了 %2。</translation>
    </message>
    <message>
      <source>By %1 it gets from %2 back to %2, with no token read.</source>
      <translation>经过 %1，它没有读入任何符号就从 %2 又回到了 %2。</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <source>CYK</source>
      <translation>CYK 算法</translation>
    </message>
    <message>
      <source>CYK entries</source>
      <translation>CYK 表项</translation>
    </message>
    <message>
      <source>CYK entry</source>
      <translation>表项</translation>
    </message>
    <message>
      <source>CYK table</source>
      <translation>CYK 表</translation>
    </message>
    <message>
      <source>CYK triangle</source>
      <translation>CYK 三角表</translation>
    </message>
    <message>
      <source>Call stack</source>
      <translation>调用栈</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>Cannot export this to %1. End the name with one of: %2.</source>
      <translation>无法将此内容导出到 %1。文件名应以下列之一结尾：%2。</translation>
    </message>
    <message>
      <source>Cannot read %1: %2</source>
      <translation>无法读取 %1：%2</translation>
    </message>
    <message>
      <source>Cannot write %1: %2</source>
      <translation>无法写入 %1：%2</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>表项</translation>
    </message>
    <message>
      <source>Cell %1 holds the nonterminals that derive %2</source>
      <translation>单元格 %1 中是能推出 %2 的非终结符</translation>
    </message>
    <message>
      <source>Cell %1 stays empty: however %2 is split, no rule joins the two parts.</source>
      <translation>单元格 %1 为空：无论怎样切分 %2，都没有产生式能把两部分合起来。</translation>
    </message>
    <message>
      <source>Cell %1 stays empty: no rule has the right side %2.</source>
      <translation>单元格 %1 为空：没有右部为 %2 的产生式。</translation>
    </message>
    <message>
      <source>Cells that precedence settles do not count, so a “yes” may rest on the declarations.</source>
      <translation>已由优先级解决的冲突不计在内，所以结论为“是”时，可能依赖于优先级声明。</translation>
    </message>
    <message>
      <source>Cells with a conflict in the %1 table: %2</source>
      <translation>%1 分析表中有 %2 个单元格存在冲突</translation>
    </message>
    <message>
      <source>Chapters to Include</source>
      <translation>包含的章节</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>检查</translation>
    </message>
    <message>
      <source>Check My Answer</source>
      <translation>检查我的答案</translation>
    </message>
    <message>
      <source>Check each line of this file.</source>
      <translation>逐行检查此文件。</translation>
    </message>
    <message>
      <source>Chinese symbols</source>
      <translation>中文符号</translation>
    </message>
    <message>
      <source>Choose one to see its steps. The editor changes only when you apply it.</source>
      <translation>选择一种变换即可查看步骤。单击“应用”后，编辑器中的文法才会改变。</translation>
    </message>
    <message>
      <source>Clear the Sentence</source>
      <translation>清空输入串</translation>
    </message>
    <message>
      <source>Click a sentence to step through its parse.</source>
      <translation>单击句子，逐步查看其分析过程。</translation>
    </message>
    <message>
      <source>Click a verdict, a set or one of its members, a cell, a state, an item or a phrase, and the reason for it appears here.</source>
      <translation>单击判定结果、集合或其中的元素、单元格、状态、项目或短语，这里就会显示它的由来。</translation>
    </message>
    <message>
      <source>Click an item and add its lookaheads, or type it all. Enter on an empty line says that there are no more.</source>
      <translation>单击项目后补上向前看符号，或者直接输入完整的项目。全部写完后，在空行按 Enter。</translation>
    </message>
    <message>
      <source>Click an item or type it. Enter on an empty line says that there are no more.</source>
      <translation>单击或输入项目。全部写完后，在空行按 Enter。</translation>
    </message>
    <message>
      <source>Click the next rule or type it, or type the next form. A nonterminal that stays in the form is passed over.</source>
      <translation>点击或输入下一个产生式，也可以输入下一个句型。保留在句型中的非终结符会被跳过。</translation>
    </message>
    <message>
      <source>Click the parser's next action, or type it.</source>
      <translation>单击或输入分析器的下一个动作。</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Closure adds it because %1 has the dot before %2.</source>
      <translation>%1 的圆点后面是 %2，所以求闭包时要加入它。</translation>
    </message>
    <message>
      <source>Closure adds that item because of %1 in %2. Nothing follows %5 there, so the lookaheads are inherited.</source>
      <translation>该项目是在 %2 中由 %1 求闭包得到的。%5 后面没有符号，所以继承原项目的向前看符号。</translation>
    </message>
    <message>
      <source>Closure adds that item because of %1 in %2. The %3 after %5 is nullable, so the lookaheads are inherited.</source>
      <translation>该项目是在 %2 中由 %1 求闭包得到的。%5 后面的 %3 可空，所以继承原项目的向前看符号。</translation>
    </message>
    <message>
      <source>Closure adds that item because of %1 in %2. There %5 is followed by %3, and %4 is in FIRST(%3).</source>
      <translation>该项目是在 %2 中由 %1 求闭包得到的。%5 后面是 %3，而 %4 属于 FIRST(%3)。</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Commonest answer</source>
      <translation>最常见的错误答案</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>对比</translation>
    </message>
    <message>
      <source>Compare sentences of up to this many tokens.</source>
      <translation>参与比较的句子的最大长度。</translation>
    </message>
    <message>
      <source>Compare the topmost terminal of the stack with the next token.</source>
      <translation>比较栈顶终结符与当前输入符号的优先关系。</translation>
    </message>
    <message>
      <source>Compare this kernel with the kernel of each state that you have.</source>
      <translation>把这个核与已有各状态的核逐一比较。</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>对比方法</translation>
    </message>
    <message>
      <source>Compare with %1</source>
      <translation>与 %1 对比</translation>
    </message>
    <message>
      <source>Compute the closure of %1: add its items one by one, then choose No More Items.</source>
      <translation>求 %1 的闭包：逐个加入项目，加完后单击“没有更多项目”。</translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation>冲突</translation>
    </message>
    <message>
      <source>Conflict in %1: %2</source>
      <translation>%1 有冲突：%2</translation>
    </message>
    <message>
      <source>Conflict in %1: %2.</source>
      <translation>%1 有冲突：%2。</translation>
    </message>
    <message>
      <source>Conflict: a sentence for each entry</source>
      <translation>冲突：每个表项各举一个例句</translation>
    </message>
    <message>
      <source>Conflicts in the %1 table: %2</source>
      <translation>%1 分析表的冲突数：%2</translation>
    </message>
    <message>
      <source>Conflicts not listed: %1</source>
      <translation>另有 %1 个冲突未列出。</translation>
    </message>
    <message>
      <source>Conventions</source>
      <translation>教材约定</translation>
    </message>
    <message>
      <source>Conversion, step %1</source>
      <translation>转换的第 %1 步</translation>
    </message>
    <message>
      <source>Convert to Chomsky normal form</source>
      <translation>化为乔姆斯基范式</translation>
    </message>
    <message>
      <source>Copied.</source>
      <translation>已复制。</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>复制</translation>
    </message>
    <message>
      <source>Copy as Picture</source>
      <translation>复制为图片</translation>
    </message>
    <message>
      <source>Count the conflicts and states of each method.</source>
      <translation>统计各方法的冲突数和状态数。</translation>
    </message>
    <message>
      <source>Cover Sets and Tables</source>
      <translation>遮盖集合和分析表</translation>
    </message>
    <message>
      <source>Cut the b's in two: those for the a's, and those for the c's.</source>
      <translation>把 b 分成两段：一段与 a 配对，一段与 c 配对。</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>Derivation</source>
      <translation>推导</translation>
    </message>
    <message>
      <source>Derivation: %1</source>
      <translation>推导：%1</translation>
    </message>
    <message>
      <source>Derivations</source>
      <translation>推导</translation>
    </message>
    <message>
      <source>Derivations and phrases</source>
      <translation>推导与短语</translation>
    </message>
    <message>
      <source>Derive</source>
      <translation>推导</translation>
    </message>
    <message>
      <source>Derive %1, one production to a row.</source>
      <translation>写出 %1 的推导，每行使用一个产生式。</translation>
    </message>
    <message>
      <source>Derive a form</source>
      <translation>推导句型</translation>
    </message>
    <message>
      <source>Detach %1</source>
      <translation>移除 %1</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>详细程度</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>丢弃</translation>
    </message>
    <message>
      <source>Do not stop at a nullable symbol: look at what follows it too.</source>
      <translation>遇到可空符号不能就此停下：它能推出空串，所以还要继续看后面的符号。</translation>
    </message>
    <message>
      <source>Does an item of this state have the symbol after its dot? Is an item complete?</source>
      <translation>这个状态中，有没有圆点后面是该符号的项目？有没有归约项目？</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>不保存</translation>
    </message>
    <message>
      <source>Done. Steps: %1. Rules before: %2. Rules after: %3.</source>
      <translation>完成，共 %1 步。产生式由 %2 条变为 %3 条。</translation>
    </message>
    <message>
      <source>Done: %1 of %2</source>
      <translation>已完成 %1/%2</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>Drag over the symbols of a phrase, or type it; i₁ may be typed as i1. Enter on an empty line says that there are no more.</source>
      <translation>拖动选中短语的各符号，或直接输入；i₁ 可写成 i1。在空行按 Enter 表示没有了。</translation>
    </message>
    <message>
      <source>Drag to set the order for removing left recursion.</source>
      <translation>拖动以设定消除左递归的顺序。</translation>
    </message>
    <message>
      <source>Draw a parse tree of %1.</source>
      <translation>画出 %1 的语法树。</translation>
    </message>
    <message>
      <source>Draw every transition as an arrow, also those written at the foot of a state.</source>
      <translation>把每个转移都画成箭头，包括写在状态底部的那些。</translation>
    </message>
    <message>
      <source>Drop the Last</source>
      <translation>撤回上一项</translation>
    </message>
    <message>
      <source>E, T and F form three levels, so * binds tighter than +. Left recursion makes both left-associative.</source>
      <translation>E、T、F 分为三层，所以 * 的优先级高于 +。左递归使两者都是左结合的。</translation>
    </message>
    <message>
      <source>Each %1 action on this sentence:</source>
      <translation>写出用 %1 方法分析下面的输入串时每一步的动作：</translation>
    </message>
    <message>
      <source>Each FIRST set starts empty, except that a nullable symbol starts with %1.</source>
      <translation>开始时，可空符号的 FIRST 集只含 %1，其余的 FIRST 集都是空集。</translation>
    </message>
    <message>
      <source>Each FOLLOW set starts empty.</source>
      <translation>开始时，各 FOLLOW 集都是空集。</translation>
    </message>
    <message>
      <source>Each cell will hold the nonterminals that derive its tokens, shortest first.</source>
      <translation>从短到长，在每格填入能推出相应子串的非终结符。</translation>
    </message>
    <message>
      <source>Each operator-precedence action on this sentence:</source>
      <translation>写出用算符优先法分析此输入串的每个动作：</translation>
    </message>
    <message>
      <source>Each palindrome has one tree, but no lookahead tells the parser where the middle is.</source>
      <translation>每个回文都只有一棵语法树，但无论向前看多少个符号，都无法确定中点在哪里。</translation>
    </message>
    <message>
      <source>Each split pairs the entries of two cells:</source>
      <translation>每种切分都把两个单元格的表项两两配对：</translation>
    </message>
    <message>
      <source>Each state stands by itself, and an arrow ends at the name of the state that it leads to.</source>
      <translation>各状态分开画出，箭头所指的是后继状态的名字。</translation>
    </message>
    <message>
      <source>Each terminal that is in more than one of these sets makes a conflict:</source>
      <translation>同时属于多个集合的终结符会引起冲突：</translation>
    </message>
    <message>
      <source>Edit List…</source>
      <translation>编辑列表…</translation>
    </message>
    <message>
      <source>Edit the Text</source>
      <translation>编辑文本</translation>
    </message>
    <message>
      <source>Edit the grammar, then press Ctrl+Enter to check it. New nonterminals may have any names.</source>
      <translation>编辑文法后按 Ctrl+Enter 检查。新的非终结符可任意命名。</translation>
    </message>
    <message>
      <source>Error recovery</source>
      <translation>错误恢复</translation>
    </message>
    <message>
      <source>Error rules need an LR method.</source>
      <translation>出错产生式须配合 LR 方法使用。</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>Errors will be listed here.</source>
      <translation>错误将列在这里。</translation>
    </message>
    <message>
      <source>Errors: %1</source>
      <translation>共 %1 处错误</translation>
    </message>
    <message>
      <source>Errors: %1. The rest is not checked.</source>
      <translation>发现 %1 处错误，其后的内容未检查。</translation>
    </message>
    <message>
      <source>Every LR method has a conflict with this grammar.</source>
      <translation>该文法用哪一种 LR 方法都有冲突。</translation>
    </message>
    <message>
      <source>Every cell is right.</source>
      <translation>所有单元格都正确。</translation>
    </message>
    <message>
      <source>Every rule of %1 starts with %1, so it derives no string of terminals: remove it and every rule that uses it.</source>
      <translation>%1 的每个候选式都以 %1 开头，推不出任何终结符串。删除它以及含有它的产生式。</translation>
    </message>
    <message>
      <source>Every symbol on the right side of %1 is nullable, so %2 is nullable too.</source>
      <translation>%1 右部的符号都可空，所以 %2 也可空。</translation>
    </message>
    <message>
      <source>Every terminal of %2 is in %1.</source>
      <translation>%2 中的终结符都属于 %1。</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>示例</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <source>Expand %1</source>
      <translation>展开 %1</translation>
    </message>
    <message>
      <source>Expand a nonterminal</source>
      <translation>展开非终结符</translation>
    </message>
    <message>
      <source>Expand on Click</source>
      <translation>单击展开</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>应为</translation>
    </message>
    <message>
      <source>Explain a member of a set, a cell, a state or a verdict.</source>
      <translation>解释集合的元素、单元格、状态或判定结果。</translation>
    </message>
    <message>
      <source>Explain each conflict, with sentences that need its entries.</source>
      <translation>解释每个冲突，并为其中每个表项给出例句。</translation>
    </message>
    <message>
      <source>Explain the Symbol at the Cursor</source>
      <translation>解释光标处的符号</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Export All Sets…</source>
      <translation>导出全部集合…</translation>
    </message>
    <message>
      <source>Export Grammar…</source>
      <translation>导出文法…</translation>
    </message>
    <message>
      <source>Export This Table or Drawing…</source>
      <translation>导出当前表格或图形…</translation>
    </message>
    <message>
      <source>Export the Lesson as Slides…</source>
      <translation>把课件导出为幻灯片…</translation>
    </message>
    <message>
      <source>Export the Steps as Slides…</source>
      <translation>将步骤导出为幻灯片…</translation>
    </message>
    <message>
      <source>Export the Worked Solution…</source>
      <translation>导出完整解答…</translation>
    </message>
    <message>
      <source>Export the parse with one PDF page or PNG file a step.</source>
      <translation>导出分析过程，每步一页 PDF 或一个 PNG 文件。</translation>
    </message>
    <message>
      <source>Export to a File…</source>
      <translation>导出到文件…</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation>已导出 %1</translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation>正在导出 %1…</translation>
    </message>
    <message>
      <source>Expressions without left recursion</source>
      <translation>无左递归的表达式</translation>
    </message>
    <message>
      <source>FIRST and FOLLOW</source>
      <translation>FIRST 集和 FOLLOW 集</translation>
    </message>
    <message>
      <source>FIRST(%4) = %3, so %1 goes into row %2 under each terminal of that set.</source>
      <translation>FIRST(%4) = %3，所以在 %2 行的相应各列填入 %1。</translation>
    </message>
    <message>
      <source>FIRST, FOLLOW and SELECT</source>
      <translation>FIRST、FOLLOW 和 SELECT 集</translation>
    </message>
    <message>
      <source>FIRSTVT and LASTVT</source>
      <translation>FIRSTVT 集与 LASTVT 集</translation>
    </message>
    <message>
      <source>FIRSTVT and LASTVT, cell by cell.</source>
      <translation>逐格填写 FIRSTVT 和 LASTVT。</translation>
    </message>
    <message>
      <source>Factor out common prefixes</source>
      <translation>提取左公因子</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>加速</translation>
    </message>
    <message>
      <source>Feedback: %1</source>
      <translation>作业反馈：%1</translation>
    </message>
    <message>
      <source>Files marked: %1</source>
      <translation>已批改 %1 个文件</translation>
    </message>
    <message>
      <source>Fill in FIRSTVT and LASTVT.</source>
      <translation>填写 FIRSTVT 和 LASTVT。</translation>
    </message>
    <message>
      <source>Fill in nullable (yes or no), FIRST, FOLLOW and SELECT.</source>
      <translation>请填写各非终结符是否可空（是或否），以及 FIRST、FOLLOW 和 SELECT 集。</translation>
    </message>
    <message>
      <source>Fill in the %1 table, with entries such as s5, r2, acc and 3.</source>
      <translation>请填写 %1 分析表，表项形如 s5、r2、acc 和 3。</translation>
    </message>
    <message>
      <source>Fill in the LL(1) table, with each production as its text or number.</source>
      <translation>请填写 LL(1) 预测分析表。可以写产生式，也可以写它的编号。</translation>
    </message>
    <message>
      <source>Fill in the precedence relations. A row is the terminal on the left.</source>
      <translation>填写算符优先关系表。行是左边的终结符。</translation>
    </message>
    <message>
      <source>Fill in the sets</source>
      <translation>填写集合</translation>
    </message>
    <message>
      <source>Fill in the table</source>
      <translation>填写分析表</translation>
    </message>
    <message>
      <source>Fill in the table for each nonterminal. Write %1 for the empty string and %2 for the end of the input.</source>
      <translation>对每个非终结符填写下表。空串写作 %1，输入结束符写作 %2。</translation>
    </message>
    <message>
      <source>Fill in the table. Write s3 to shift and go to state 3, r2 to reduce by production 2, and acc to accept. In a conflict, write every entry.</source>
      <translation>填写分析表。s3 表示移进并转到状态 3，r2 表示用产生式 2 归约，acc 表示接受。若有冲突，请写出全部动作。</translation>
    </message>
    <message>
      <source>Fill the CYK table for a sentence.</source>
      <translation>为输入串填写 CYK 表。</translation>
    </message>
    <message>
      <source>Fill the Page with This Pane</source>
      <translation>用此窗格铺满页面</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>筛选</translation>
    </message>
    <message>
      <source>Find a shortest sentence on which two grammars differ.</source>
      <translation>找出能区分两个文法的最短句子。</translation>
    </message>
    <message>
      <source>Find a state</source>
      <translation>查找状态</translation>
    </message>
    <message>
      <source>Find each place where the nonterminal stands on a right side. What can come next?</source>
      <translation>找出该非终结符在产生式右部出现的每个位置，看它后面可以紧跟哪些终结符。</translation>
    </message>
    <message>
      <source>Find the nonterminals that can derive %5: %3.</source>
      <translation>先找出能推出 %5 的非终结符：%3。</translation>
    </message>
    <message>
      <source>Finished.</source>
      <translation>已完成。</translation>
    </message>
    <message>
      <source>First Step</source>
      <translation>第一步</translation>
    </message>
    <message>
      <source>First steps</source>
      <translation>入门</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>适应窗口</translation>
    </message>
    <message>
      <source>Fold</source>
      <translation>折叠</translation>
    </message>
    <message>
      <source>Fold the Editor Away</source>
      <translation>收起编辑区</translation>
    </message>
    <message>
      <source>Fold the Editor Away, or Back</source>
      <translation>收起或展开编辑区</translation>
    </message>
    <message>
      <source>For teachers</source>
      <translation>教师工具</translation>
    </message>
    <message>
      <source>For this language, or a teacher's task:</source>
      <translation>产生此语言，或做老师布置的题目：</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>所填</translation>
    </message>
    <message>
      <source>Found %1 but expected %2</source>
      <translation>遇到 %1，应为 %2</translation>
    </message>
    <message>
      <source>Found: %1. Expected: %2.</source>
      <translation>所填：%1。应为：%2。</translation>
    </message>
    <message>
      <source>From %1 it gets %2, the terminals of FIRST(%4). Since %4 is nullable, it also inherits that item's lookaheads. %3 is in neither.</source>
      <translation>由 %1 得到 FIRST(%4) 中的终结符 %2。因为 %4 可空，还要继承该项目的向前看符号。这两部分都不含 %3。</translation>
    </message>
    <message>
      <source>From %1 it gets only FIRST(%4) = %2.</source>
      <translation>由 %1 只能得到 FIRST(%4) = %2。</translation>
    </message>
    <message>
      <source>From here it would take the same steps again. The Transform page can remove left recursion.</source>
      <translation>此后分析器只会重复同样的步骤。可以在“变换”页消除左递归。</translation>
    </message>
    <message>
      <source>From here the parser would repeat itself for ever, so it stops with an error.</source>
      <translation>再分析下去会陷入死循环，所以报错并停止。</translation>
    </message>
    <message>
      <source>Give --blank or --key, not both.</source>
      <translation>--blank 和 --key 只能选其一。</translation>
    </message>
    <message>
      <source>Give --input or --batch, not both.</source>
      <translation>--input 和 --batch 不能同时使用。</translation>
    </message>
    <message>
      <source>Give --input or --input-file, not both.</source>
      <translation>--input 和 --input-file 只能给出一个。</translation>
    </message>
    <message>
      <source>Give --input or --source, not both.</source>
      <translation>--input 和 --source 只能给出一个。</translation>
    </message>
    <message>
      <source>Give --source or --batch, not both.</source>
      <translation>--source 和 --batch 只能给出一个。</translation>
    </message>
    <message>
      <source>Give a Hint</source>
      <translation>提示</translation>
    </message>
    <message>
      <source>Give a leftmost derivation of %1. Which rule comes next?</source>
      <translation>给出 %1 的最左推导。下一步用哪个产生式？</translation>
    </message>
    <message>
      <source>Give a rightmost derivation of %1. Which rule comes next?</source>
      <translation>给出 %1 的最右推导。下一步用哪个产生式？</translation>
    </message>
    <message>
      <source>Give a rule for the shortest sentence, then rules that make longer ones of shorter ones.</source>
      <translation>先为最短的句子写产生式，再写由短句子构成长句子的产生式。</translation>
    </message>
    <message>
      <source>Give both sets of each nonterminal.</source>
      <translation>求每个非终结符的这两个集合。</translation>
    </message>
    <message>
      <source>Give f and g of each terminal, or show that there are no such functions.</source>
      <translation>求每个终结符的 f 和 g，或说明优先函数不存在。</translation>
    </message>
    <message>
      <source>Give only the kernel: the items whose dot has just moved. The closure comes later.</source>
      <translation>这一步只写核心项目，即圆点后移得到的项目。闭包稍后再求。</translation>
    </message>
    <message>
      <source>Give the SELECT set of each production.</source>
      <translation>求每个产生式的 SELECT 集。</translation>
    </message>
    <message>
      <source>Give the abstract syntax tree in place of the parse tree.</source>
      <translation>给出抽象语法树，而非语法树。</translation>
    </message>
    <message>
      <source>Give the kernel items of goto(%1, %2) one by one, then choose No More Items.</source>
      <translation>逐个写出 goto(%1, %2) 的核心项目，写完后单击“没有更多项目”。</translation>
    </message>
    <message>
      <source>Give the number of a state that you have, or say “new”.</source>
      <translation>请给出已有状态的编号，或回答“新状态”。</translation>
    </message>
    <message>
      <source>Give the trees, derivations and phrases of a form, on any grammar.</source>
      <translation>对任意文法，给出句型的语法树、推导和短语。</translation>
    </message>
    <message>
      <source>Go On</source>
      <translation>继续</translation>
    </message>
    <message>
      <source>Go on after an error, and list each.</source>
      <translation>出错后继续分析，并列出每个错误。</translation>
    </message>
    <message>
      <source>Go to</source>
      <translation>转到</translation>
    </message>
    <message>
      <source>Go to line %1</source>
      <translation>转到第 %1 行</translation>
    </message>
    <message>
      <source>Gradebook: %1</source>
      <translation>成绩册：%1</translation>
    </message>
    <message>
      <source>Grammar</source>
      <translation>文法</translation>
    </message>
    <message>
      <source>Grammars</source>
      <translation>文法</translation>
    </message>
    <message>
      <source>Graphviz DOT graph</source>
      <translation>Graphviz DOT 图</translation>
    </message>
    <message>
      <source>Graphviz failed on this automaton. Show fewer states, or use the list of item sets.</source>
      <translation>Graphviz 未能绘制此自动机。请少显示一些状态，或使用项目集列表。</translation>
    </message>
    <message>
      <source>Graphviz has no “dot” layout plugin. Install the package graphviz.</source>
      <translation>Graphviz 缺少“dot”布局插件。请安装 graphviz 软件包。</translation>
    </message>
    <message>
      <source>Graphviz took too long and was stopped. Show fewer states, or use the list of item sets.</source>
      <translation>Graphviz 耗时过长，已被中止。请少显示一些状态，或使用项目集列表。</translation>
    </message>
    <message>
      <source>Guess</source>
      <translation>自动识别</translation>
    </message>
    <message>
      <source>HTML page</source>
      <translation>HTML 网页</translation>
    </message>
    <message>
      <source>Here %1 has to become %2.</source>
      <translation>这里的 %1 必须推出 %2。</translation>
    </message>
    <message>
      <source>Here %1 has to stay %1.</source>
      <translation>这里的 %1 必须保持不变。</translation>
    </message>
    <message>
      <source>Here the derivations part. The first: %1. The second: %2.</source>
      <translation>两个推导从这一步起不同。第一个：%1；第二个：%2。</translation>
    </message>
    <message>
      <source>Hidden left recursion: the parser would never end.</source>
      <translation>隐含的左递归：分析器将陷入死循环。</translation>
    </message>
    <message>
      <source>High Contrast</source>
      <translation>高对比度</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>人数</translation>
    </message>
    <message>
      <source>How many sentences to print at most.</source>
      <translation>最多输出的句子数。</translation>
    </message>
    <message>
      <source>How many steps to list (default %1).</source>
      <translation>列出多少步（默认 %1）。</translation>
    </message>
    <message>
      <source>How many times its size on screen a PNG is (default 2).</source>
      <translation>PNG 图片相对于屏幕显示的放大倍数（默认为 2）。</translation>
    </message>
    <message>
      <source>How many trees to list (default %1, or %2 with --json).</source>
      <translation>列出多少棵语法树（默认 %1 棵，带 --json 时 %2 棵）。</translation>
    </message>
    <message>
      <source>How many worksheets, each with another grammar (default 1).</source>
      <translation>练习题的套数，每套文法不同（默认为 1）。</translation>
    </message>
    <message>
      <source>How new nonterminals are named.</source>
      <translation>新非终结符的命名方式。</translation>
    </message>
    <message>
      <source>How the states are numbered</source>
      <translation>状态的编号方式</translation>
    </message>
    <message>
      <source>How to find precedence functions: longest-path, bell or floyd.</source>
      <translation>求优先函数的方法：longest-path、bell 或 floyd。</translation>
    </message>
    <message>
      <source>How to split symbols: auto, characters, compact or words.</source>
      <translation>符号的切分方式：auto、characters、compact 或 words。</translation>
    </message>
    <message>
      <source>If the dot is before a nonterminal, add that nonterminal's rules with the dot at the start. Do the same for each item that you add.</source>
      <translation>圆点后面是非终结符时，要加入它的所有产生式，圆点放在最左端。对新加入的项目也要这样做。</translation>
    </message>
    <message>
      <source>If the reduction were preferred, the parser would reject the sentence %1</source>
      <translation>若优先归约，分析器将拒绝句子 %1</translation>
    </message>
    <message>
      <source>If the shift were preferred, the parser would reject the sentence %1</source>
      <translation>若优先移进，分析器将拒绝句子 %1</translation>
    </message>
    <message>
      <source>In %1, %2 is followed by %3, which contributes %4.</source>
      <translation>在 %1 中，%2 后面是 %3，由此得到 %4。</translation>
    </message>
    <message>
      <source>In %1, %2 is followed by %3, which contributes %4. Since %3 is nullable, FOLLOW(%5) = %6 is added too.</source>
      <translation>在 %1 中，%2 后面是 %3，由此得到 %4。又因为 %3 可空，还要加入 FOLLOW(%5) = %6。</translation>
    </message>
    <message>
      <source>In %1, %3 comes right after %2, so %3 is in FOLLOW(%2).</source>
      <translation>在 %1 中，%3 紧跟在 %2 后面，所以 %3 属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>In %1, %3 comes right after %2, so every terminal of FIRST(%3) is in FOLLOW(%2).</source>
      <translation>在 %1 中，%3 紧跟在 %2 后面，所以 FIRST(%3) 中的终结符都属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>In %1, %4 is nullable and %2 comes next, so %2 is in FIRST(%3).</source>
      <translation>在 %1 中，%4 可空，紧接着是 %2，所以 %2 属于 FIRST(%3)。</translation>
    </message>
    <message>
      <source>In %1, %4 is nullable and %2 comes next, so every terminal of FIRST(%2) is in FIRST(%3).</source>
      <translation>在 %1 中，%4 可空，紧接着是 %2，所以 FIRST(%2) 中的终结符都属于 FIRST(%3)。</translation>
    </message>
    <message>
      <source>In %1, [%2] expects %3 next, so each rule of %3 joins the state, with the terminals that can follow %3 here: add [%4].</source>
      <translation>%1 中 [%2] 的圆点后面是 %3，所以要加入 %3 的各条产生式，向前看符号取此处能跟在 %3 后面的终结符：加入 [%4]。</translation>
    </message>
    <message>
      <source>In %1, [%2] expects %3 next, so each rule of %3 joins the state: add [%4].</source>
      <translation>%1 中 [%2] 的圆点后面是 %3，所以要加入 %3 的各条产生式：加入 [%4]。</translation>
    </message>
    <message>
      <source>In %1, only the nullable %4 stands between %2 and %3, so %3 is in FOLLOW(%2).</source>
      <translation>在 %1 中，%2 与 %3 之间只隔着可空的 %4，所以 %3 属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>In %1, only the nullable %4 stands between %2 and %3, so every terminal of FIRST(%3) is in FOLLOW(%2).</source>
      <translation>在 %1 中，%2 与 %3 之间只隔着可空的 %4，所以 FIRST(%3) 中的终结符都属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>In %1, the %4 after %2 is nullable, so everything in FOLLOW(%3) is in FOLLOW(%2).</source>
      <translation>在 %1 中，%2 后面的 %4 可空，所以 FOLLOW(%3) 中的符号都属于 FOLLOW(%2)。</translation>
    </message>
    <message>
      <source>In Chomsky normal form a terminal must stand alone. Add %2 → %1, and write %2 for %1 in longer right sides.</source>
      <translation>乔姆斯基范式要求终结符单独作右部。加入 %2 → %1，再把较长右部中的 %1 换成 %2。</translation>
    </message>
    <message>
      <source>In a conflict, shift if you can, or else take the earliest production.</source>
      <translation>遇到冲突时，能移进则移进，否则选用编号最小的产生式。</translation>
    </message>
    <message>
      <source>In a conflict, take the earliest production.</source>
      <translation>遇到冲突时，选用编号最小的产生式。</translation>
    </message>
    <message>
      <source>In a covered table: reveal the cell, or the row</source>
      <translation>表格被遮盖时：显示一格或一整行</translation>
    </message>
    <message>
      <source>In a drawing: zoom, fit, select the next or previous state</source>
      <translation>在图中：缩放、适应窗口、选择下一个或上一个状态</translation>
    </message>
    <message>
      <source>In a rule of %1, replace %2 by each of its alternatives.</source>
      <translation>把 %2 的各个候选式代入 %1 的一条产生式。</translation>
    </message>
    <message>
      <source>In each cell, write the nonterminals that derive that many tokens, from the column's token on. Is the sentence accepted?</source>
      <translation>每个单元格对应从该列符号开始、具有该行长度的子串，请填入能推出该子串的非终结符，并判断输入串是否被接受。</translation>
    </message>
    <message>
      <source>In hand</source>
      <translation>当前题目</translation>
    </message>
    <message>
      <source>In the LR(1) automaton it is %1.</source>
      <translation>它对应于 LR(1) 自动机的 %1。</translation>
    </message>
    <message>
      <source>In the LR(1) automaton, this entry comes from %1.</source>
      <translation>在 LR(1) 自动机中，这个表项来自 %1。</translation>
    </message>
    <message>
      <source>In the end this %1 becomes the phrase %2.</source>
      <translation>这个 %1 最终推出短语 %2。</translation>
    </message>
    <message>
      <source>In your grammar, no sentence ends after %1.</source>
      <translation>在你的文法中，句子不能在 %1 之后结束。</translation>
    </message>
    <message>
      <source>In your grammar: %1</source>
      <translation>在你的文法中：%1</translation>
    </message>
    <message>
      <source>Indirect left recursion</source>
      <translation>间接左递归</translation>
    </message>
    <message>
      <source>Indirect left recursion: the parser would never end.</source>
      <translation>间接左递归：分析器将陷入死循环。</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>输入串</translation>
    </message>
    <message>
      <source>Insert ε</source>
      <translation>插入 ε</translation>
    </message>
    <message>
      <source>Insert →</source>
      <translation>插入 →</translation>
    </message>
    <message>
      <source>Is goto(%1, %2) a state that you already have, or a new one?</source>
      <translation>goto(%1, %2) 是已有的状态，还是新状态？</translation>
    </message>
    <message>
      <source>Is there a rule whose whole right side is nullable?</source>
      <translation>它有没有一条产生式，整个右部都可空？</translation>
    </message>
    <message>
      <source>It cannot be reached from the start symbol.</source>
      <translation>从开始符号无法到达它。</translation>
    </message>
    <message>
      <source>It comes from %1 in %2, by moving the dot over %3.</source>
      <translation>它由 %2 中的 %1 把圆点移到 %3 后面得到。</translation>
    </message>
    <message>
      <source>It derives no string of terminals.</source>
      <translation>它推不出任何终结符串。</translation>
    </message>
    <message>
      <source>It ends too soon; expected %1</source>
      <translation>符号串过早结束；此处应为 %1</translation>
    </message>
    <message>
      <source>It has %1 trees.</source>
      <translation>它有 %1 棵语法树。</translation>
    </message>
    <message>
      <source>It has a conflict in %1.</source>
      <translation>该状态在 %1 有冲突。</translation>
    </message>
    <message>
      <source>It has an old office format or a password. Save it as .xlsx, .docx or CSV, without a password.</source>
      <translation>文件是旧版 Office 格式，或设有密码。请另存为不带密码的 .xlsx、.docx 或 CSV。</translation>
    </message>
    <message>
      <source>It has infinitely many trees, since a nonterminal in them derives itself.</source>
      <translation>它有无穷多棵语法树，因为树中有非终结符能推导出自身。</translation>
    </message>
    <message>
      <source>It has no table with anything in it.</source>
      <translation>文件中没有填了内容的表格。</translation>
    </message>
    <message>
      <source>It has one tree.</source>
      <translation>它只有一棵语法树。</translation>
    </message>
    <message>
      <source>It has several trees. Keep to one of them.</source>
      <translation>它有多棵语法树，任选一棵，各题保持一致。</translation>
    </message>
    <message>
      <source>It has the lookaheads of %1 in %2, and %3 is not among them.</source>
      <translation>它沿用 %2 中 %1 的向前看符号，其中没有 %3。</translation>
    </message>
    <message>
      <source>It has too many trees to count within the limit of %1 steps.</source>
      <translation>它的语法树太多，在 %1 步的上限内无法数完。</translation>
    </message>
    <message>
      <source>It inherits the lookaheads of %1, and %3 is not among them.</source>
      <translation>它继承 %1 的向前看符号，其中没有 %3。</translation>
    </message>
    <message>
      <source>It is a folder.</source>
      <translation>这是一个文件夹。</translation>
    </message>
    <message>
      <source>It is an archive, but no spreadsheet or document. Unpack it first.</source>
      <translation>这是压缩包，不是电子表格或文档，请先解压。</translation>
    </message>
    <message>
      <source>It is an operator grammar: no right side is empty, and none has two nonterminals side by side.</source>
      <translation>它是算符文法：任何产生式的右部都不为空，也不含两个相邻的非终结符。</translation>
    </message>
    <message>
      <source>It is complete, so the parser accepts at the end of the input.</source>
      <translation>它是接受项目，输入结束时分析成功。</translation>
    </message>
    <message>
      <source>It is complete, so the parser can reduce by rule %1.</source>
      <translation>它是归约项目，分析器可用产生式 %1 归约。</translation>
    </message>
    <message>
      <source>It is damaged, or is protected by a password.</source>
      <translation>文件已损坏，或设有密码。</translation>
    </message>
    <message>
      <source>It is never undone, and is part of the final tree.</source>
      <translation>这一步没有被撤销，是最终语法树的一部分。</translation>
    </message>
    <message>
      <source>It is no language task of Parsewalk's.</source>
      <translation>这不是 Parsewalk 的构造文法题。</translation>
    </message>
    <message>
      <source>It is no prime phrase, since it holds no terminal.</source>
      <translation>它不是素短语，因为它不含终结符。</translation>
    </message>
    <message>
      <source>It is no prime phrase, since it holds the smaller prime phrase %1.</source>
      <translation>它不是素短语，因为它含有更小的素短语 %1。</translation>
    </message>
    <message>
      <source>It is no simple phrase: it takes more than one step, since %1 below it goes on to %2.</source>
      <translation>它不是直接短语：下层的 %1 还要推出 %2，因此不止一步。</translation>
    </message>
    <message>
      <source>It is not known whether the grammar is %1</source>
      <translation>尚不能确定该文法是不是 %1 文法</translation>
    </message>
    <message>
      <source>It is not the handle, since the simple phrase %1 stands further left.</source>
      <translation>它不是句柄，因为直接短语 %1 在它的左边。</translation>
    </message>
    <message>
      <source>It is one of the answers.</source>
      <translation>它是待批改的答案之一。</translation>
    </message>
    <message>
      <source>It is the start item: nothing has been read yet.</source>
      <translation>它是初始项目：尚未读入任何符号。</translation>
    </message>
    <message>
      <source>It is the whole form, which the start symbol %1 derives.</source>
      <translation>它就是整个句型，由开始符号 %1 推出。</translation>
    </message>
    <message>
      <source>It may help to replace the first symbol on the right of %1 by each of its alternatives, and then to left-factor.</source>
      <translation>可以先把 %1 右部的第一个符号用它的各个候选式替换，再提取左公因子试试。</translation>
    </message>
    <message>
      <source>It merges the LR(1) states %1, which differ only in lookaheads.</source>
      <translation>它由 LR(1) 的同心集 %1 合并而成，这些状态只有向前看符号不同。</translation>
    </message>
    <message>
      <source>It replaces the text in the editor. One Undo brings the old grammar back.</source>
      <translation>这会替换编辑器中的文本。撤销一次即可恢复原文法。</translation>
    </message>
    <message>
      <source>It seems to follow from the mistake at %1.</source>
      <translation>这处错误很可能源于另一处：%1。</translation>
    </message>
    <message>
      <source>It shifts on %1.</source>
      <translation>遇到 %1 时移进。</translation>
    </message>
    <message>
      <source>It stands after the last token of every sentence, so it follows the start symbol.</source>
      <translation>它加在输入串的末尾，所以属于开始符号的 FOLLOW 集。</translation>
    </message>
    <message>
      <source>It starts at 1, and is raised once for each &gt; in this chain:</source>
      <translation>初值为 1，下面的链中每有一个 &gt;，就加 1：</translation>
    </message>
    <message>
      <source>It still stands when the parser stops.</source>
      <translation>分析器停止时，这一步尚未被撤销。</translation>
    </message>
    <message>
      <source>It unpacks to more than %1.</source>
      <translation>文件解压后超过 %1。</translation>
    </message>
    <message>
      <source>Item Sets</source>
      <translation>项目集</translation>
    </message>
    <message>
      <source>Item sets</source>
      <translation>项目集</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>项目</translation>
    </message>
    <message>
      <source>Items that closure adds: %1</source>
      <translation>求闭包时加入了 %1 个项目。</translation>
    </message>
    <message>
      <source>Its automaton needs more than %1 states, which is the limit.</source>
      <translation>自动机的状态数超过了上限 %1。</translation>
    </message>
    <message>
      <source>Its cells hold more than %1 MB of text.</source>
      <translation>单元格中的文本超过 %1 MB。</translation>
    </message>
    <message>
      <source>Its first sentences</source>
      <translation>最短的几个句子</translation>
    </message>
    <message>
      <source>Its items show once an entry in this row, or a move to it, tells which state it is.</source>
      <translation>填出本行的一个表项，或一个转向它的表项，能确定它是哪个状态后，这里就会显示它的项目。</translation>
    </message>
    <message>
      <source>Its kernel:</source>
      <translation>核心项目：</translation>
    </message>
    <message>
      <source>Its precedence level is %1; a higher level binds tighter.</source>
      <translation>它的优先级为第 %1 级，级数越大越优先。</translation>
    </message>
    <message>
      <source>Its rules:</source>
      <translation>它的产生式：</translation>
    </message>
    <message>
      <source>Its terminals</source>
      <translation>终结符</translation>
    </message>
    <message>
      <source>JFLAP grammar</source>
      <translation>JFLAP 文法</translation>
    </message>
    <message>
      <source>JFLAP has one character for each symbol, and capitals for at most 26 nonterminals. This grammar has too many symbols.</source>
      <translation>JFLAP 的每个符号只占一个字符，非终结符用大写字母，最多 26 个。该文法的符号太多。</translation>
    </message>
    <message>
      <source>JFLAP needs a rule for the start symbol.</source>
      <translation>JFLAP 要求开始符号有产生式。</translation>
    </message>
    <message>
      <source>JSON</source>
      <translation>JSON</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>存入列表</translation>
    </message>
    <message>
      <source>Keep This Text</source>
      <translation>保留当前文本</translation>
    </message>
    <message>
      <source>Kernels only</source>
      <translation>仅核心项目</translation>
    </message>
    <message>
      <source>L = { aᵐbᵐ⁺ⁿcⁿ | m, n ≥ 0 }: a's, b's and c's, with a b for each a and each c.</source>
      <translation>L = { aᵐbᵐ⁺ⁿcⁿ | m, n ≥ 0 }：依次为若干个 a、b、c，b 的个数等于 a 与 c 的个数之和。</translation>
    </message>
    <message>
      <source>L = { aᵐbⁿ | m &gt; n ≥ 0 }: a's, then fewer b's.</source>
      <translation>L = { aᵐbⁿ | m &gt; n ≥ 0 }：若干个 a，后跟个数更少的 b。</translation>
    </message>
    <message>
      <source>L = { aⁿbⁿ | n ≥ 1 }: one or more a's, then as many b's.</source>
      <translation>L = { aⁿbⁿ | n ≥ 1 }：一个或多个 a，后跟同样多的 b。</translation>
    </message>
    <message>
      <source>LALR(1) but not SLR(1)</source>
      <translation>是 LALR(1) 但不是 SLR(1)</translation>
    </message>
    <message>
      <source>LALR(1) merges LR(1) states that differ only in their lookaheads. This automaton has none.</source>
      <translation>LALR(1) 要合并只有向前看符号不同的 LR(1) 状态，而这个自动机里没有这样的状态。</translation>
    </message>
    <message>
      <source>LALR(1) merges states that differ only in their lookaheads: ten become seven.</source>
      <translation>LALR(1) 合并同心集，即只有向前看符号不同的状态。本例的 10 个状态合并后剩 7 个。</translation>
    </message>
    <message>
      <source>LL Steps with a Matched Column</source>
      <translation>LL 分析过程带“已匹配”列</translation>
    </message>
    <message>
      <source>LL Steps with the Top of the Stack on the Left</source>
      <translation>LL 分析过程中栈顶在左</translation>
    </message>
    <message>
      <source>LL(1) but not SLR(1)</source>
      <translation>是 LL(1) 但不是 SLR(1)</translation>
    </message>
    <message>
      <source>LL(1) has no automaton. Choose an LR method.</source>
      <translation>LL(1) 没有自动机。请选择一种 LR 方法。</translation>
    </message>
    <message>
      <source>LL(1) has no item sets and no automaton. Choose an LR method.</source>
      <translation>LL(1) 没有项目集和自动机。请选择一种 LR 方法。</translation>
    </message>
    <message>
      <source>LL(1) parsing has no automaton of item sets. The LR methods do.</source>
      <translation>LL(1) 分析没有项目集自动机，LR 方法才有。</translation>
    </message>
    <message>
      <source>LL(1) table</source>
      <translation>LL(1) 预测分析表</translation>
    </message>
    <message>
      <source>LR Steps with ACTION and GOTO Columns</source>
      <translation>LR 分析过程分 ACTION 和 GOTO 两列</translation>
    </message>
    <message>
      <source>LR(0) has no lookahead: a state that reduces does so under every terminal.</source>
      <translation>LR(0) 不向前看：只要状态含有归约项目，所有终结符的列都要填归约。</translation>
    </message>
    <message>
      <source>LR(1) but not LALR(1)</source>
      <translation>是 LR(1) 但不是 LALR(1)</translation>
    </message>
    <message>
      <source>LR(1) keeps states apart that differ in their lookaheads. This one stands for %1 of them.</source>
      <translation>LR(1) 不合并向前看符号不同的状态，这个状态应分成 %1 个。</translation>
    </message>
    <message>
      <source>LaTeX document</source>
      <translation>LaTeX 文档</translation>
    </message>
    <message>
      <source>LaTeX fragment</source>
      <translation>LaTeX 片段</translation>
    </message>
    <message>
      <source>LaTeX with no preamble, to \input into a document of your own.</source>
      <translation>不带导言区的 LaTeX，可用 \input 引入自己的文档。</translation>
    </message>
    <message>
      <source>Lab files, and those of Yacc, ANTLR, Menhir and JFLAP, open as they are.</source>
      <translation>实验输入文件，以及 Yacc、ANTLR、Menhir 和 JFLAP 文件，都可以直接打开。</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>语言 (Language)</translation>
    </message>
    <message>
      <source>Language Task…</source>
      <translation>构造文法题…</translation>
    </message>
    <message>
      <source>Language task</source>
      <translation>构造文法题</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>实际语言</translation>
    </message>
    <message>
      <source>Last Step</source>
      <translation>最后一步</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>以后再说</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>左部</translation>
    </message>
    <message>
      <source>Left recursion: the parser would never end.</source>
      <translation>左递归：分析器将陷入死循环。</translation>
    </message>
    <message>
      <source>Leftmost derivation</source>
      <translation>最左推导</translation>
    </message>
    <message>
      <source>Leftmost derivations</source>
      <translation>最左推导</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>长度</translation>
    </message>
    <message>
      <source>Lesson</source>
      <translation>课件</translation>
    </message>
    <message>
      <source>Let one rule add an a and a b at once.</source>
      <translation>用一个产生式同时添加一个 a 和一个 b。</translation>
    </message>
    <message>
      <source>Lex file</source>
      <translation>Lex 文件</translation>
    </message>
    <message>
      <source>Lex files and ANTLR lexers</source>
      <translation>Lex 文件和 ANTLR 词法文件</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <source>Line %1 could not be read: %2</source>
      <translation>第 %1 行无法识别：%2</translation>
    </message>
    <message>
      <source>Line %1 is not valid %2. Choose another encoding, or save the file as UTF-8.</source>
      <translation>第 %1 行不是有效的 %2。请另选编码，或将文件保存为 UTF-8。</translation>
    </message>
    <message>
      <source>Line %1 of the grammar: %2</source>
      <translation>文法第 %1 行：%2</translation>
    </message>
    <message>
      <source>Line %1, column %2: %3</source>
      <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>第 %1 行：%2</translation>
    </message>
    <message>
      <source>List each entry with the two that made it.</source>
      <translation>列出每个表项及得出它的两个表项。</translation>
    </message>
    <message>
      <source>List the rounds of FIRSTVT and LASTVT, and the reason for each relation.</source>
      <translation>列出 FIRSTVT 集和 LASTVT 集的逐轮计算，以及每个优先关系的由来。</translation>
    </message>
    <message>
      <source>Load the File</source>
      <translation>载入文件</translation>
    </message>
    <message>
      <source>Loading it loses your unsaved changes.</source>
      <translation>载入后将丢失未保存的更改。</translation>
    </message>
    <message>
      <source>Look again: one of your states already has exactly this kernel.</source>
      <translation>再看一看：已有的状态中，有一个的核与它完全相同。</translation>
    </message>
    <message>
      <source>Look at a node where %1 is applied.</source>
      <translation>看用了 %1 的结点。</translation>
    </message>
    <message>
      <source>Look at the items of the state on top of the stack and at the next token.</source>
      <translation>请看栈顶状态中的项目和当前输入符号。</translation>
    </message>
    <message>
      <source>Look at the root, where %1 is applied.</source>
      <translation>看根结点，那里用了 %1。</translation>
    </message>
    <message>
      <source>Look at the symbol on top of the stack and at the next token.</source>
      <translation>请看栈顶符号和当前输入符号。</translation>
    </message>
    <message>
      <source>Look in the right sides: a b or a B b gives a ≐ b; a B gives a ⋖ FIRSTVT(B); B b gives LASTVT(B) ⋗ b.</source>
      <translation>查看各右部：有 a b 或 a B b 则 a ≐ b；有 a B 则 a ⋖ FIRSTVT(B)；有 B b 则 LASTVT(B) ⋗ b。</translation>
    </message>
    <message>
      <source>Lookahead %1:</source>
      <translation>向前看符号 %1：</translation>
    </message>
    <message>
      <source>Make Up a Grammar</source>
      <translation>生成文法</translation>
    </message>
    <message>
      <source>Make it LL(1)</source>
      <translation>改写为 LL(1) 文法</translation>
    </message>
    <message>
      <source>Make up a small grammar of a wanted class, or worksheets on several.</source>
      <translation>生成指定类别的小文法，或生成多套练习题。</translation>
    </message>
    <message>
      <source>Mark Files…</source>
      <translation>批改文件…</translation>
    </message>
    <message>
      <source>Mark a class</source>
      <translation>批改全班作业</translation>
    </message>
    <message>
      <source>Mark students' sets, tables or traces.</source>
      <translation>批改学生的集合、分析表或分析过程。</translation>
    </message>
    <message>
      <source>Mark the Blanks</source>
      <translation>批改未填的格</translation>
    </message>
    <message>
      <source>Markdown document</source>
      <translation>Markdown 文档</translation>
    </message>
    <message>
      <source>Marking</source>
      <translation>批改</translation>
    </message>
    <message>
      <source>Marking: %1 of %2</source>
      <translation>正在批改：%1 / %2</translation>
    </message>
    <message>
      <source>Mend this first. Others that follow from it: %1</source>
      <translation>先改这一处，另有 %1 处由它引起</translation>
    </message>
    <message>
      <source>Merging LR(1) states</source>
      <translation>合并 LR(1) 同心集</translation>
    </message>
    <message>
      <source>Merging two states with the same core mixes their lookaheads and makes a reduce/reduce conflict.</source>
      <translation>合并两个同心集后，向前看符号混在一起，产生了归约-归约冲突。</translation>
    </message>
    <message>
      <source>Mind the end marker: it follows the start symbol, and whatever can end a sentence.</source>
      <translation>别忘了结束符：开始符号的 FOLLOW 集含有它，能出现在句型末尾的非终结符也一样。</translation>
    </message>
    <message>
      <source>Mistakes</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>More</source>
      <translation>更多</translation>
    </message>
    <message>
      <source>Most often wrong</source>
      <translation>高频错误</translation>
    </message>
    <message>
      <source>Most rules cannot be reached from %1. The start symbol may be %2.</source>
      <translation>从 %1 出发，大多数产生式都用不到。开始符号可能是 %2。</translation>
    </message>
    <message>
      <source>Move the dot over the symbol in every item of the old state that allows it.</source>
      <translation>在原状态中找出圆点后面是该符号的所有项目，把圆点后移一位。</translation>
    </message>
    <message>
      <source>My own, from 0</source>
      <translation>自己编号，从 0 起</translation>
    </message>
    <message>
      <source>My own, from 1</source>
      <translation>自己编号，从 1 起</translation>
    </message>
    <message>
      <source>Name a command.</source>
      <translation>请指定命令。</translation>
    </message>
    <message>
      <source>Name a grammar file, or - for standard input.</source>
      <translation>请指定文法文件，或用 - 表示标准输入。</translation>
    </message>
    <message>
      <source>Name all the phrases of each kind in %1.</source>
      <translation>写出句型 %1 的各类短语。</translation>
    </message>
    <message>
      <source>Name at least one file to mark.</source>
      <translation>请至少指定一个要批改的文件。</translation>
    </message>
    <message>
      <source>Name at least one step: %1.</source>
      <translation>请至少指定一个步骤：%1。</translation>
    </message>
    <message>
      <source>Name new nonterminals with capitals, not E'</source>
      <translation>新非终结符用大写字母命名，不用 E'</translation>
    </message>
    <message>
      <source>Name the %1 of %2.</source>
      <translation>指出 %2 的%1。</translation>
    </message>
    <message>
      <source>Name the phrases</source>
      <translation>找出短语</translation>
    </message>
    <message>
      <source>Name two grammar files.</source>
      <translation>请指定两个文法文件。</translation>
    </message>
    <message>
      <source>Name: %1   Student number: %2   Class: %3</source>
      <translation>姓名：%1   学号：%2   班级：%3</translation>
    </message>
    <message>
      <source>Names in angle brackets may hold spaces and Chinese.</source>
      <translation>尖括号中的名称可含空格和中文。</translation>
    </message>
    <message>
      <source>Nested lists</source>
      <translation>嵌套列表</translation>
    </message>
    <message>
      <source>New</source>
      <translation>新建</translation>
    </message>
    <message>
      <source>New Program</source>
      <translation>新建源程序</translation>
    </message>
    <message>
      <source>Next Chapter</source>
      <translation>下一章</translation>
    </message>
    <message>
      <source>Next Conflict</source>
      <translation>下一个冲突</translation>
    </message>
    <message>
      <source>Next Method</source>
      <translation>下一种方法</translation>
    </message>
    <message>
      <source>Next Tree</source>
      <translation>下一棵语法树</translation>
    </message>
    <message>
      <source>No More</source>
      <translation>没有了</translation>
    </message>
    <message>
      <source>No More Items</source>
      <translation>没有更多项目</translation>
    </message>
    <message>
      <source>No cell has a conflict, yet the relations form a cycle that no numbers can follow.</source>
      <translation>没有任何单元格冲突，但优先关系构成了回路，任何数值都无法满足。</translation>
    </message>
    <message>
      <source>No comparison</source>
      <translation>不对比</translation>
    </message>
    <message>
      <source>No difference from the language was found.</source>
      <translation>没有发现与该语言不同之处。</translation>
    </message>
    <message>
      <source>No difference in the language was found, but the goal is not met yet.</source>
      <translation>没有发现两个文法的语言有差别，但变换的目标还没有达到。</translation>
    </message>
    <message>
      <source>No item of %1 has the dot before %2.</source>
      <translation>%1 中没有圆点后面是 %2 的项目。</translation>
    </message>
    <message>
      <source>No item of %1 is complete.</source>
      <translation>%1 中没有归约项目。</translation>
    </message>
    <message>
      <source>No lexer rule gives the terminal “%1”. A %pattern in the grammar can.</source>
      <translation>没有词法规则返回终结符“%1”。可以在文法中为它写 %pattern。</translation>
    </message>
    <message>
      <source>No made-up grammar of this class suits the questions. %1</source>
      <translation>生成的这类文法都不适合所选的题目。%1</translation>
    </message>
    <message>
      <source>No node of this tree derives the empty string.</source>
      <translation>这棵树中没有推出空串的结点。</translation>
    </message>
    <message>
      <source>No nonterminal stands in another's rules</source>
      <translation>没有非终结符出现在其他非终结符的产生式中</translation>
    </message>
    <message>
      <source>No numbers can stand for this table, since one would have to be greater than itself.</source>
      <translation>这张表不能用优先函数代替，因为某个值将不得不大于它自身。</translation>
    </message>
    <message>
      <source>No operator grammar</source>
      <translation>不是算符文法</translation>
    </message>
    <message>
      <source>No operator-precedence grammar</source>
      <translation>不是算符优先文法</translation>
    </message>
    <message>
      <source>No precedence can be given to %1. Write that part as a rule of its own first.</source>
      <translation>无法为 %1 指定优先级。请先把这一部分写成单独的产生式。</translation>
    </message>
    <message>
      <source>No precedence functions</source>
      <translation>不存在优先函数</translation>
    </message>
    <message>
      <source>No recent files</source>
      <translation>没有最近打开的文件</translation>
    </message>
    <message>
      <source>No relation between %1 and %2</source>
      <translation>%1 与 %2 之间没有优先关系</translation>
    </message>
    <message>
      <source>No row names a column FIRST, FOLLOW, SELECT or nullable, and no line reads like FIRST(A) = { a, b }.</source>
      <translation>找不到名为 FIRST、FOLLOW、SELECT 或“可空”的列，也没有形如 FIRST(A) = { a, b } 的行。</translation>
    </message>
    <message>
      <source>No row names a column FIRSTVT or LASTVT, and no line reads like FIRSTVT(A) = { a, b }.</source>
      <translation>没有哪一行含 FIRSTVT 或 LASTVT 列名，也没有形如 FIRSTVT(A) = { a, b } 的行。</translation>
    </message>
    <message>
      <source>No row names the columns of a trace, such as stack, input and action.</source>
      <translation>找不到分析过程的表头，例如“符号栈”“输入串”“动作”。</translation>
    </message>
    <message>
      <source>No row names the grammar's symbols as columns. Is the header there, and is this the table of this grammar?</source>
      <translation>找不到以文法符号为列名的表头。请确认带上了表头，并且这是当前文法的分析表。</translation>
    </message>
    <message>
      <source>No rule begins with its own left side, yet the grammar is left recursive. Remove it on the Transform page.</source>
      <translation>每条产生式都没有直接左递归，文法却是左递归的。可以在“变换”页消除。</translation>
    </message>
    <message>
      <source>No rule of %1 gives %2:</source>
      <translation>由 %1 的任何产生式都得不到 %2：</translation>
    </message>
    <message>
      <source>No rule of %1 has %2 in its SELECT set, so the parser reports an error here.</source>
      <translation>%1 的各产生式的 SELECT 集都不含 %2，所以分析器在此报错。</translation>
    </message>
    <message>
      <source>No rule of the grammar has the token “error”.</source>
      <translation>文法中没有含 error 的产生式。</translation>
    </message>
    <message>
      <source>No rule turns %1 into %2 in one step.</source>
      <translation>没有哪个产生式能从 %1 直接推出 %2。</translation>
    </message>
    <message>
      <source>No sentence needs this entry.</source>
      <translation>分析任何句子都用不到这个表项。</translation>
    </message>
    <message>
      <source>No sentence needs this entry. It is here because %2 is in FOLLOW(%1), but in this state %2 never follows %1.</source>
      <translation>分析任何句子都用不到这个表项。填入它是因为 %2 属于 FOLLOW(%1)，但在这个状态下 %2 不可能跟在 %1 后面。</translation>
    </message>
    <message>
      <source>No sentence needs this entry. The grammar has useless symbols: remove them first.</source>
      <translation>分析任何句子都用不到这个表项。文法含有无用符号，请先删除。</translation>
    </message>
    <message>
      <source>No sentence needs this entry: LR(0) reduces without looking at %1.</source>
      <translation>分析任何句子都用不到这个表项。填入它是因为 LR(0) 不看输入符号 %1 就归约。</translation>
    </message>
    <message>
      <source>No sentence of the task's grammar was found, so no answer could be marked.</source>
      <translation>没有找到题目文法的任何句子，无法批改答案。</translation>
    </message>
    <message>
      <source>No sentence of your grammar begins with %1.</source>
      <translation>你的文法没有以 %1 开头的句子。</translation>
    </message>
    <message>
      <source>No sentence with two parse trees was looked for, because the search had reached its limit.</source>
      <translation>搜索已达上限，没有再查找有两棵语法树的句子。</translation>
    </message>
    <message>
      <source>No sentential form begins with %1.</source>
      <translation>没有句型以 %1 开头。</translation>
    </message>
    <message>
      <source>No short sentence was found for this entry.</source>
      <translation>没有为这个表项找到较短的例句。</translation>
    </message>
    <message>
      <source>No terminal is in two of these sets.</source>
      <translation>这些集合两两不相交。</translation>
    </message>
    <message>
      <source>No work was undone.</source>
      <translation>没有发生回溯。</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>编号</translation>
    </message>
    <message>
      <source>None of those LR(1) states has this conflict. It arises when they merge into %1.</source>
      <translation>这些 LR(1) 状态本身都没有这个冲突，它是合并同心集得到 %1 时产生的。</translation>
    </message>
    <message>
      <source>None of your states has exactly this kernel.</source>
      <translation>已有状态的核都与它不同。</translation>
    </message>
    <message>
      <source>Nonterminal</source>
      <translation>非终结符</translation>
    </message>
    <message>
      <source>Nonterminals: %1</source>
      <translation>非终结符：%1</translation>
    </message>
    <message>
      <source>Normal Size</source>
      <translation>实际大小</translation>
    </message>
    <message>
      <source>Not %1: no nonterminal right after %2 has %3 in its %4.</source>
      <translation>不是 %1：紧跟在 %2 之后的非终结符，其 %4 都不含 %3。</translation>
    </message>
    <message>
      <source>Not %1: no nonterminal right before %2 has %3 in its %4.</source>
      <translation>不是 %1：紧挨在 %2 之前的非终结符，其 %4 都不含 %3。</translation>
    </message>
    <message>
      <source>Not %1: no nonterminal stands right after %2.</source>
      <translation>不是 %1：没有非终结符紧跟在 %2 之后。</translation>
    </message>
    <message>
      <source>Not %1: no nonterminal stands right before %2.</source>
      <translation>不是 %1：没有非终结符紧挨在 %2 之前。</translation>
    </message>
    <message>
      <source>Not right yet.</source>
      <translation>还不对。</translation>
    </message>
    <message>
      <source>Not ≐: no right side has %1 and then %2 with at most one nonterminal between them.</source>
      <translation>不是 ≐：没有哪个右部中 %1 之后紧接 %2，或两者之间只隔一个非终结符。</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>记法</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Nothing else is added to %1, so %2 is not in it.</source>
      <translation>%1 的元素没有别的来源，所以其中没有 %2。</translation>
    </message>
    <message>
      <source>Nothing goes in this cell.</source>
      <translation>此单元格应留空。</translation>
    </message>
    <message>
      <source>Nothing to transform</source>
      <translation>无需变换</translation>
    </message>
    <message>
      <source>Nothing was saved. Your text is still here.</source>
      <translation>保存失败，编辑器中的内容没有丢失。</translation>
    </message>
    <message>
      <source>Now the grammar is in Chomsky normal form.</source>
      <translation>现在文法已是乔姆斯基范式。</translation>
    </message>
    <message>
      <source>Nullable, FIRST, FOLLOW and SELECT, cell by cell.</source>
      <translation>逐格填写可空性及 FIRST、FOLLOW 和 SELECT 集。</translation>
    </message>
    <message>
      <source>Number States Nonterminals First</source>
      <translation>状态编号：非终结符优先</translation>
    </message>
    <message>
      <source>Number States Terminals First</source>
      <translation>状态编号：终结符优先</translation>
    </message>
    <message>
      <source>Number States in the Order of the Items</source>
      <translation>状态编号：按项目的顺序</translation>
    </message>
    <message>
      <source>Numbers as shown</source>
      <translation>按所示编号</translation>
    </message>
    <message>
      <source>Numbers only</source>
      <translation>仅编号</translation>
    </message>
    <message>
      <source>Odd numbers</source>
      <translation>奇数</translation>
    </message>
    <message>
      <source>Of its several trees, take this one.</source>
      <translation>它有多棵语法树，请按下面这棵作答。</translation>
    </message>
    <message>
      <source>Of the class</source>
      <translation>占全班</translation>
    </message>
    <message>
      <source>Of the prime phrases, take the one that stands furthest left.</source>
      <translation>在素短语中，取最左边的一个。</translation>
    </message>
    <message>
      <source>One character a symbol, or words apart by spaces.</source>
      <translation>每个字符一个符号，或用空格分隔单词。</translation>
    </message>
    <message>
      <source>One file a student, under their name: a spreadsheet, a Word file or text.</source>
      <translation>每名学生一个文件，以姓名命名，可以是电子表格、Word 文档或文本。</translation>
    </message>
    <message>
      <source>One of its trees</source>
      <translation>其中一棵语法树</translation>
    </message>
    <message>
      <source>One sentence a line; write ε for the empty one.</source>
      <translation>每行一个输入串；空串写作 ε。</translation>
    </message>
    <message>
      <source>One sentence has two trees, so every method has conflicts.</source>
      <translation>同一个句子有两棵语法树，所以用哪种方法都有冲突。</translation>
    </message>
    <message>
      <source>One sentence has two trees, so the grammar is ambiguous.</source>
      <translation>同一个句子有两棵语法树，所以该文法是二义的。</translation>
    </message>
    <message>
      <source>One string has two trees, so the grammar is ambiguous.</source>
      <translation>同一个符号串有两棵语法树，因此该文法是二义的。</translation>
    </message>
    <message>
      <source>Only %1 different grammars of this class were found.</source>
      <translation>这一类文法只找到 %1 个不同的。</translation>
    </message>
    <message>
      <source>Only Conflicts</source>
      <translation>只看冲突</translation>
    </message>
    <message>
      <source>Only LR(0) reduces on every terminal. Can this terminal follow the rule's left side?</source>
      <translation>只有 LR(0) 才遇到任何终结符都归约。想一想：这个终结符能紧跟在产生式左部的符号后面吗？</translation>
    </message>
    <message>
      <source>Only a parse that reaches its end has a syntax tree.</source>
      <translation>分析没有进行到最后，无法给出抽象语法树。</translation>
    </message>
    <message>
      <source>Only a reduction has a goto: from the state that it uncovers, on the rule's left side.</source>
      <translation>只有归约才查 GOTO 表：用弹栈后露出的状态和产生式左部去查。</translation>
    </message>
    <message>
      <source>Only a terminal on top of the stack can be matched.</source>
      <translation>只有栈顶是终结符时才能匹配。</translation>
    </message>
    <message>
      <source>Only an operator grammar can be parsed by operator precedence.</source>
      <translation>只有算符文法才能进行算符优先分析。</translation>
    </message>
    <message>
      <source>Only running “%1” would tell which token it gives. A %pattern in the grammar can stand in for this rule.</source>
      <translation>不执行“%1”就无法知道它返回哪种单词。可以在文法中写 %pattern 代替这条规则。</translation>
    </message>
    <message>
      <source>Only the symbol on top of the stack can be expanded.</source>
      <translation>只能用栈顶非终结符的产生式进行推导。</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <source>Open Recent</source>
      <translation>最近打开</translation>
    </message>
    <message>
      <source>Open a File…</source>
      <translation>打开文件…</translation>
    </message>
    <message>
      <source>Open a Program</source>
      <translation>打开源程序</translation>
    </message>
    <message>
      <source>Open a Program…</source>
      <translation>打开源程序…</translation>
    </message>
    <message>
      <source>Open a Task…</source>
      <translation>打开题目…</translation>
    </message>
    <message>
      <source>Open an Example…</source>
      <translation>打开示例…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <source>Operator precedence</source>
      <translation>算符优先</translation>
    </message>
    <message>
      <source>Operator precedence builds only a skeleton tree, which has no unit rules to fold away.</source>
      <translation>算符优先分析只得到语法树的框架，其中没有可以省去的单产生式。</translation>
    </message>
    <message>
      <source>Operator precedence has no automaton of item sets. The LR methods do.</source>
      <translation>算符优先分析没有项目集自动机，各种 LR 方法才有。</translation>
    </message>
    <message>
      <source>Operator precedence needs a grammar in which no right side is empty, and none has two nonterminals side by side.</source>
      <translation>算符优先分析要求任何产生式的右部都不为空，也不含两个相邻的非终结符。</translation>
    </message>
    <message>
      <source>Operator-Precedence Steps with N for Every Nonterminal</source>
      <translation>算符优先分析中非终结符一律写作 N</translation>
    </message>
    <message>
      <source>Operator-precedence parse</source>
      <translation>算符优先分析过程</translation>
    </message>
    <message>
      <source>Optional parts</source>
      <translation>可选部分</translation>
    </message>
    <message>
      <source>Options of every command:</source>
      <translation>各命令通用的选项：</translation>
    </message>
    <message>
      <source>Or choose it in the “Read as” line.</source>
      <translation>也可以在“识别结果”一栏中选择。</translation>
    </message>
    <message>
      <source>Or: %1?</source>
      <translation>或者：%1？</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>顺序</translation>
    </message>
    <message>
      <source>Order of nonterminals</source>
      <translation>非终结符的顺序</translation>
    </message>
    <message>
      <source>Other…</source>
      <translation>其他…</translation>
    </message>
    <message>
      <source>Out of</source>
      <translation>满分</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <source>Overwriting it loses those changes.</source>
      <translation>覆盖会丢失那些修改。</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF 文档</translation>
    </message>
    <message>
      <source>PL/0</source>
      <translation>PL/0</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>PNG 图片</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>页面</translation>
    </message>
    <message>
      <source>Pair each b with an a. At least one a is left over.</source>
      <translation>让每个 b 与一个 a 配对，至少还剩一个 a。</translation>
    </message>
    <message>
      <source>Pairs may stand inside each other, and side by side.</source>
      <translation>括号对可以嵌套，也可以并列。</translation>
    </message>
    <message>
      <source>Palindromes</source>
      <translation>回文</translation>
    </message>
    <message>
      <source>Panes</source>
      <translation>窗格</translation>
    </message>
    <message>
      <source>Parse</source>
      <translation>分析</translation>
    </message>
    <message>
      <source>Parse %1 with the table, one step to a row, until the parser accepts or finds an error.</source>
      <translation>根据分析表写出输入串 %1 的分析过程，每步一行，直到接受或出错为止。</translation>
    </message>
    <message>
      <source>Parse It as a Program</source>
      <translation>按源程序分析</translation>
    </message>
    <message>
      <source>Parse a Program</source>
      <translation>分析源程序</translation>
    </message>
    <message>
      <source>Parse a Sentence</source>
      <translation>分析输入串</translation>
    </message>
    <message>
      <source>Parse a sentence step by step, or check a list of them.</source>
      <translation>逐步分析一个输入串，或批量检查。</translation>
    </message>
    <message>
      <source>Parse a sentence top-down, by trying rules in turn.</source>
      <translation>逐个试探候选式，自上而下地分析输入串。</translation>
    </message>
    <message>
      <source>Parse tree</source>
      <translation>语法树</translation>
    </message>
    <message>
      <source>Parsewalk documents</source>
      <translation>Parsewalk 文档</translation>
    </message>
    <message>
      <source>Parsewalk ended before %1 was saved. Restore it?</source>
      <translation>上次退出 Parsewalk 时，%1 尚未保存。是否恢复？</translation>
    </message>
    <message>
      <source>Parsewalk found no way to meet this goal, so it cannot set this exercise.</source>
      <translation>Parsewalk 没有找到达到这个目标的变换，无法出题。</translation>
    </message>
    <message>
      <source>Parsewalk grammar</source>
      <translation>Parsewalk 文法</translation>
    </message>
    <message>
      <source>Parsewalk tries only a limited number of substitutions and factorings. The grammar may be ambiguous, or its language may have no LL(1) grammar.</source>
      <translation>Parsewalk 只尝试有限次代入和提取左公因子。仍有冲突，可能是文法有二义性，也可能是该语言不存在 LL(1) 文法。</translation>
    </message>
    <message>
      <source>Parsing without a table</source>
      <translation>不用分析表的方法</translation>
    </message>
    <message>
      <source>Part of %1 states: click one to walk on</source>
      <translation>共 %1 个状态，这里只显示一部分。单击状态可继续浏览</translation>
    </message>
    <message>
      <source>Pass over the nonterminals that stay in the form.</source>
      <translation>句型中保留的非终结符不再展开，直接跳过。</translation>
    </message>
    <message>
      <source>Pass over what stays as it is, up to %1. Which part of the form must it become?</source>
      <translation>跳过保持不变的符号，下一个是 %1。它必须推出句型的哪一段？</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <source>Paste a second grammar here.</source>
      <translation>在此粘贴第二个文法。</translation>
    </message>
    <message>
      <source>Paste your relations here with their header, a row for each terminal on the left. The signs may be &lt; = &gt; or ⋖ ≐ ⋗.</source>
      <translation>在此粘贴带表头的优先关系表，行是左边的终结符。符号可用 &lt; = &gt; 或 ⋖ ≐ ⋗。</translation>
    </message>
    <message>
      <source>Paste your sets here, as a table or as lines such as FIRST(A) = { a, b }. Only the sets that you give are marked.</source>
      <translation>把你求出的集合粘贴到这里，可以是表格，也可以逐行写成 FIRST(A) = { a, b }。只批改你给出的集合。</translation>
    </message>
    <message>
      <source>Paste your sets here, as a table or as lines such as FIRSTVT(A) = { a, b }. Only the sets that you give are marked.</source>
      <translation>在此粘贴你的集合，可以是表格，也可以是形如 FIRSTVT(A) = { a, b } 的行。只批改你给出的集合。</translation>
    </message>
    <message>
      <source>Paste your table here with its header, from Word, a spreadsheet or your program's output. Number the states as you like.</source>
      <translation>把你的分析表连同表头粘贴到这里，可以来自 Word、电子表格或程序的输出。状态可以按你自己的方式编号。</translation>
    </message>
    <message>
      <source>Path from I₀</source>
      <translation>从 I₀ 出发的路径</translation>
    </message>
    <message>
      <source>Patterns turn a program into tokens, and precedence settles the operators and the else.</source>
      <translation>模式把源程序切分成单词，优先级解决运算符和 else 引起的冲突。</translation>
    </message>
    <message>
      <source>Percent</source>
      <translation>得分率</translation>
    </message>
    <message>
      <source>Permission is denied.</source>
      <translation>没有权限。</translation>
    </message>
    <message>
      <source>Phrases</source>
      <translation>短语</translation>
    </message>
    <message>
      <source>Phrases and handle of this form:</source>
      <translation>此句型的短语和句柄：</translation>
    </message>
    <message>
      <source>Phrases and the handle</source>
      <translation>短语与句柄</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>纯文本</translation>
    </message>
    <message>
      <source>Play or Pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <source>Practice</source>
      <translation>练习</translation>
    </message>
    <message>
      <source>Precedence and associativity settle the conflicts of an ambiguous grammar, as in Yacc.</source>
      <translation>像 Yacc 那样，用优先级和结合性解决二义性文法的冲突。</translation>
    </message>
    <message>
      <source>Precedence can settle it:</source>
      <translation>可以用优先级解决这个冲突：</translation>
    </message>
    <message>
      <source>Precedence decides the action on %1.</source>
      <translation>遇到 %1 时的动作由优先级决定。</translation>
    </message>
    <message>
      <source>Precedence declarations</source>
      <translation>优先级声明</translation>
    </message>
    <message>
      <source>Precedence functions</source>
      <translation>优先函数</translation>
    </message>
    <message>
      <source>Precedence functions go with operator precedence, not with %1.</source>
      <translation>优先函数属于算符优先分析，不能与 %1 一起出题。</translation>
    </message>
    <message>
      <source>Precedence functions, by Bell's count of reachable nodes</source>
      <translation>优先函数（Bell 关系图法，计可达结点数）</translation>
    </message>
    <message>
      <source>Precedence functions, by Floyd's iteration</source>
      <translation>优先函数（Floyd 迭代法）</translation>
    </message>
    <message>
      <source>Precedence functions, by longest paths</source>
      <translation>优先函数（最长路径法）</translation>
    </message>
    <message>
      <source>Precedence relations</source>
      <translation>算符优先关系表</translation>
    </message>
    <message>
      <source>Precedence settles every %1 conflict</source>
      <translation>%1 分析表的冲突都已由优先级解决</translation>
    </message>
    <message>
      <source>Prefer %1 as the End Marker</source>
      <translation>结束符优先用 %1</translation>
    </message>
    <message>
      <source>Prefer reduce</source>
      <translation>优先归约</translation>
    </message>
    <message>
      <source>Prefer shift</source>
      <translation>优先移进</translation>
    </message>
    <message>
      <source>Present</source>
      <translation>演示模式</translation>
    </message>
    <message>
      <source>Present On</source>
      <translation>演示所用屏幕</translation>
    </message>
    <message>
      <source>Presenting: blank the screen, open the menu, leave</source>
      <translation>演示时：黑屏、打开菜单、退出</translation>
    </message>
    <message>
      <source>Presenting: step, or reveal the next row or cell</source>
      <translation>演示时：单步执行，或显示下一行、下一格</translation>
    </message>
    <message>
      <source>Previous Chapter</source>
      <translation>上一章</translation>
    </message>
    <message>
      <source>Previous Tree</source>
      <translation>上一棵语法树</translation>
    </message>
    <message>
      <source>Print a parsing table.</source>
      <translation>输出分析表。</translation>
    </message>
    <message>
      <source>Print each phase's time and size on standard error.</source>
      <translation>在标准错误上输出各阶段的耗时和规模。</translation>
    </message>
    <message>
      <source>Print nullable, FIRST, FOLLOW and SELECT.</source>
      <translation>输出可空性及 FIRST、FOLLOW 和 SELECT 集。</translation>
    </message>
    <message>
      <source>Print one JSON object.</source>
      <translation>输出一个 JSON 对象。</translation>
    </message>
    <message>
      <source>Print only the verdict and the errors.</source>
      <translation>只输出结论和错误。</translation>
    </message>
    <message>
      <source>Print the item sets of an LR method too.</source>
      <translation>同时输出 LR 方法的项目集规范族。</translation>
    </message>
    <message>
      <source>Print the shortest sentences of the language.</source>
      <translation>输出语言中最短的句子。</translation>
    </message>
    <message>
      <source>Print the version.</source>
      <translation>显示版本。</translation>
    </message>
    <message>
      <source>Print the working before the grammar.</source>
      <translation>先输出变换过程，再输出文法。</translation>
    </message>
    <message>
      <source>Print this help.</source>
      <translation>显示本帮助。</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Problems in %1: %2</source>
      <translation>%1 中有 %2 个问题</translation>
    </message>
    <message>
      <source>Productions</source>
      <translation>产生式</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>源程序</translation>
    </message>
    <message>
      <source>Program %1</source>
      <translation>源程序 %1</translation>
    </message>
    <message>
      <source>Programs</source>
      <translation>源程序列表</translation>
    </message>
    <message>
      <source>Put the result in the editor. One Undo brings the old grammar back.</source>
      <translation>将结果放入编辑器。撤销一次即可恢复原文法。</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <source>Quote the terminals, and { } [ ] ( ) * + ? are EBNF.</source>
      <translation>给终结符加上引号，{ } [ ] ( ) * + ? 即按 EBNF 理解。</translation>
    </message>
    <message>
      <source>Quoted text is always one terminal.</source>
      <translation>引号中的文本总是一个终结符。</translation>
    </message>
    <message>
      <source>Read as:</source>
      <translation>识别结果：</translation>
    </message>
    <message>
      <source>Read as: %1</source>
      <translation>识别结果：%1</translation>
    </message>
    <message>
      <source>Read each right side from the left, up to its first symbol that is not nullable.</source>
      <translation>从左到右看每个候选式：遇到可空符号就继续往后看，遇到不可空的符号为止。</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>原因</translation>
    </message>
    <message>
      <source>Reasons for the relations</source>
      <translation>各优先关系的由来</translation>
    </message>
    <message>
      <source>Recover in one way only: repair, panic or error-rules.</source>
      <translation>只用一种方式恢复：repair、panic 或 error-rules。</translation>
    </message>
    <message>
      <source>Recover: best way</source>
      <translation>恢复：自动选择</translation>
    </message>
    <message>
      <source>Recover: error rules</source>
      <translation>恢复：出错产生式</translation>
    </message>
    <message>
      <source>Recover: panic mode</source>
      <translation>恢复：恐慌模式</translation>
    </message>
    <message>
      <source>Recover: repair</source>
      <translation>恢复：局部修复</translation>
    </message>
    <message>
      <source>Recovering from errors</source>
      <translation>错误恢复</translation>
    </message>
    <message>
      <source>Recovery gives up on %1, and pops it.</source>
      <translation>错误恢复：放弃 %1，将其弹出。</translation>
    </message>
    <message>
      <source>Recovery inserts the missing %1.</source>
      <translation>错误恢复：插入缺少的 %1。</translation>
    </message>
    <message>
      <source>Recovery pushes %1 in place of the faulty phrase.</source>
      <translation>错误恢复：压入 %1，代替出错的短语。</translation>
    </message>
    <message>
      <source>Recovery replaces %1 by %2.</source>
      <translation>错误恢复：把 %1 替换为 %2。</translation>
    </message>
    <message>
      <source>Recovery skips %1.</source>
      <translation>错误恢复：跳过 %1。</translation>
    </message>
    <message>
      <source>Recursive descent</source>
      <translation>递归下降</translation>
    </message>
    <message>
      <source>Recursive descent needs an LL(1) grammar, but this one has a conflict in %1. “conflicts --method ll1” explains it, and “transform FILE ll1” may remove it.</source>
      <translation>递归下降要求 LL(1) 文法，但该文法在 %1 处有冲突。可用“conflicts --method ll1”查看原因，“transform FILE ll1”或许能消除它。</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>Reducing on all of FOLLOW is SLR(1). This method uses the item's own lookaheads.</source>
      <translation>按整个 FOLLOW 集填归约是 SLR(1) 的做法。这里只能按项目的向前看符号来填。</translation>
    </message>
    <message>
      <source>Reductions of leftmost prime phrases</source>
      <translation>最左素短语的归约过程</translation>
    </message>
    <message>
      <source>Relations and precedence functions</source>
      <translation>优先关系与优先函数</translation>
    </message>
    <message>
      <source>Relations in conflict</source>
      <translation>有冲突的优先关系</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove %1 from the document?</source>
      <translation>要从文档中移除 %1 吗？</translation>
    </message>
    <message>
      <source>Remove %1 → %5. It is no longer needed, since the rules that leave %1 out have been added.</source>
      <translation>删除 %1 → %5。省略 %1 的产生式已经补上，不再需要它了。</translation>
    </message>
    <message>
      <source>Remove cycles</source>
      <translation>消除回路</translation>
    </message>
    <message>
      <source>Remove left recursion</source>
      <translation>消除左递归</translation>
    </message>
    <message>
      <source>Remove the direct left recursion of %1. The part that repeats moves to a new nonterminal %2, which can also derive %5.</source>
      <translation>消除 %1 的直接左递归：引入新的非终结符 %2，由它产生重复的部分，并加入 %2 → %5。</translation>
    </message>
    <message>
      <source>Remove the direct left recursion of %1: %2 becomes %3 and %4.</source>
      <translation>消除 %1 的直接左递归：把 %2 改写为 %3 和 %4。</translation>
    </message>
    <message>
      <source>Remove unit rules</source>
      <translation>消除单产生式</translation>
    </message>
    <message>
      <source>Remove useless symbols</source>
      <translation>删除无用符号</translation>
    </message>
    <message>
      <source>Remove ε-rules</source>
      <translation>消除 ε 产生式</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>重命名…</translation>
    </message>
    <message>
      <source>Reopen as %1</source>
      <translation>以 %1 重新打开</translation>
    </message>
    <message>
      <source>Repair: %1 in place of %2</source>
      <translation>修复：用 %1 替换 %2</translation>
    </message>
    <message>
      <source>Repair: extra %1</source>
      <translation>修复：删去多余的 %1</translation>
    </message>
    <message>
      <source>Repair: missing %1</source>
      <translation>修复：补上缺少的 %1</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>替换</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>恢复</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Resulting grammar</source>
      <translation>变换后的文法</translation>
    </message>
    <message>
      <source>Return to step %1, the latest choice with a rule left, and give up %2.</source>
      <translation>回溯到第 %1 步，即最近一个还有候选式可选之处，放弃 %2。</translation>
    </message>
    <message>
      <source>Return to step %1, the latest choice with a rule left, give up %2, and read again from token %3.</source>
      <translation>回溯到第 %1 步，即最近一个还有候选式可选之处，放弃 %2，输入指针退回第 %3 个符号。</translation>
    </message>
    <message>
      <source>Rewrite the grammar without changing its language.</source>
      <translation>对文法作等价变换。</translation>
    </message>
    <message>
      <source>Rewrite the grammar without changing its language. The goal: %1</source>
      <translation>请对文法作等价变换。目标：%1</translation>
    </message>
    <message>
      <source>Rewrite the grammar, step by step.</source>
      <translation>逐步改写文法。</translation>
    </message>
    <message>
      <source>Rewrite the rules so that only one of the two trees remains.</source>
      <translation>请改写文法，使这个句子只有一棵语法树。</translation>
    </message>
    <message>
      <source>Rewriting to LL(1)</source>
      <translation>改写为 LL(1) 文法</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>右部</translation>
    </message>
    <message>
      <source>Right.</source>
      <translation>正确。</translation>
    </message>
    <message>
      <source>Rightmost derivation</source>
      <translation>最右推导</translation>
    </message>
    <message>
      <source>Round %1 adds nothing, so %2 is complete.</source>
      <translation>第 %1 轮没有新元素，%2 集计算完毕。</translation>
    </message>
    <message>
      <source>Round %1 adds nothing, so the FIRST sets are complete.</source>
      <translation>第 %1 轮中各 FIRST 集都不再增大，计算结束。</translation>
    </message>
    <message>
      <source>Round %1 adds nothing, so the FOLLOW sets are complete.</source>
      <translation>第 %1 轮中各 FOLLOW 集都不再增大，计算结束。</translation>
    </message>
    <message>
      <source>Round %1 finds nothing new, so no other symbol is nullable.</source>
      <translation>第 %1 轮没有找到新的可空符号，所以其余符号都不可空。</translation>
    </message>
    <message>
      <source>Round %1: %2 begins with %5, so %4 gains %3 from %6.</source>
      <translation>第 %1 轮：%2 的右部以 %5 开头，把 %6 中的 %3 加入 %4。</translation>
    </message>
    <message>
      <source>Round %1: %2 ends with %3, so FOLLOW(%3) gains %4 from FOLLOW(%5).</source>
      <translation>第 %1 轮：%2 的右部以 %3 结尾，所以把 FOLLOW(%5) 中的 %4 加入 FOLLOW(%3)。</translation>
    </message>
    <message>
      <source>Round %1: %2 ends with %5, so %4 gains %3 from %6.</source>
      <translation>第 %1 轮：%2 的右部以 %5 结尾，把 %6 中的 %3 加入 %4。</translation>
    </message>
    <message>
      <source>Round %1: %3 has the rule %2, so it is nullable.</source>
      <translation>第 %1 轮：有产生式 %2，所以 %3 可空。</translation>
    </message>
    <message>
      <source>Round %1: every symbol on the right side of %2 is nullable, so %3 is nullable too.</source>
      <translation>第 %1 轮：%2 右部的符号都可空，所以 %3 也可空。</translation>
    </message>
    <message>
      <source>Round %1: in %2, %3 is followed by %6, so FOLLOW(%3) gains %4 from FIRST(%6).</source>
      <translation>第 %1 轮：在 %2 中，%3 后面是 %6，所以把 FIRST(%6) 中的 %4 加入 FOLLOW(%3)。</translation>
    </message>
    <message>
      <source>Round %1: in %2, a terminal comes right after %3, so FOLLOW(%3) gains %4.</source>
      <translation>第 %1 轮：在 %2 中，%3 后面紧跟着终结符，所以把 %4 加入 FOLLOW(%3)。</translation>
    </message>
    <message>
      <source>Round %1: in %2, the %6 after %3 is nullable, so FOLLOW(%3) gains %4 from FOLLOW(%5).</source>
      <translation>第 %1 轮：在 %2 中，%3 后面的 %6 可空，所以把 FOLLOW(%5) 中的 %4 加入 FOLLOW(%3)。</translation>
    </message>
    <message>
      <source>Round %1: the first terminal of %2 is %3, so it goes into %4.</source>
      <translation>第 %1 轮：%2 右部的第一个终结符是 %3，把它加入 %4。</translation>
    </message>
    <message>
      <source>Round %1: the last terminal of %2 is %3, so it goes into %4.</source>
      <translation>第 %1 轮：%2 右部的最后一个终结符是 %3，把它加入 %4。</translation>
    </message>
    <message>
      <source>Round %1: the right side of %2 can start with %4, which is added to FIRST(%3).</source>
      <translation>第 %1 轮：%2 的右部能以 %4 开头，将其加入 FIRST(%3)。</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>行</translation>
    </message>
    <message>
      <source>Rule %1: %2</source>
      <translation>产生式 %1：%2</translation>
    </message>
    <message>
      <source>Rule applied</source>
      <translation>所做的变换</translation>
    </message>
    <message>
      <source>Rule by rule, with the tree growing:</source>
      <translation>逐步选择产生式，语法树随之生长：</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>产生式</translation>
    </message>
    <message>
      <source>Rules that start alike make the parser guess, fail and read the same tokens again. LL(1) is how to avoid that.</source>
      <translation>候选式开头相同时，分析器只能试探，失败后还要重读同样的符号。LL(1) 正是为了避免回溯。</translation>
    </message>
    <message>
      <source>Run to Here</source>
      <translation>运行到此处</translation>
    </message>
    <message>
      <source>SELECT</source>
      <translation>SELECT 集</translation>
    </message>
    <message>
      <source>SLR(1) but not LR(0)</source>
      <translation>是 SLR(1) 但不是 LR(0)</translation>
    </message>
    <message>
      <source>SVG picture</source>
      <translation>SVG 图片</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>另存为</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>另存为…</translation>
    </message>
    <message>
      <source>Save Feedback Sheets…</source>
      <translation>保存反馈单…</translation>
    </message>
    <message>
      <source>Save a Copy…</source>
      <translation>保存副本…</translation>
    </message>
    <message>
      <source>Save the Gradebook…</source>
      <translation>保存成绩册…</translation>
    </message>
    <message>
      <source>Save the Parser…</source>
      <translation>保存分析程序…</translation>
    </message>
    <message>
      <source>Save the Task…</source>
      <translation>保存题目…</translation>
    </message>
    <message>
      <source>Save the changes to %1?</source>
      <translation>是否保存对 %1 的更改？</translation>
    </message>
    <message>
      <source>Say Why</source>
      <translation>解释原因</translation>
    </message>
    <message>
      <source>Scale of PNG Pictures</source>
      <translation>PNG 图片倍数</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>得分</translation>
    </message>
    <message>
      <source>Score: %1 of %2 (%3)</source>
      <translation>得分：%1 / %2（%3）</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>成绩</translation>
    </message>
    <message>
      <source>Second grammar</source>
      <translation>第二个文法</translation>
    </message>
    <message>
      <source>Sentence</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Sentence or sentential form</source>
      <translation>句子或句型</translation>
    </message>
    <message>
      <source>Sentence: %1</source>
      <translation>输入串：%1</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Sentences too long to show here, which are kept too: %1</source>
      <translation>另有 %1 个输入串太长，这里不显示，但仍会保留。</translation>
    </message>
    <message>
      <source>Sentential forms begin with this string, but none ends here.</source>
      <translation>该符号串是某些句型的开头，但它本身还不是句型。</translation>
    </message>
    <message>
      <source>Set an exercise</source>
      <translation>出题</translation>
    </message>
    <message>
      <source>Sets</source>
      <translation>集合</translation>
    </message>
    <message>
      <source>Sets, round by round</source>
      <translation>逐轮计算集合</translation>
    </message>
    <message>
      <source>Settling it by precedence would lose sentences:</source>
      <translation>若用优先级解决这个冲突，有些句子会被拒绝：</translation>
    </message>
    <message>
      <source>Several alternatives of %1 start with %2.</source>
      <translation>%1 有多个候选式以 %2 开头。</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>快捷键</translation>
    </message>
    <message>
      <source>Shortest sentences</source>
      <translation>最短的句子</translation>
    </message>
    <message>
      <source>Show</source>
      <comment>problems</comment>
      <translation>查看</translation>
    </message>
    <message>
      <source>Show All Trees</source>
      <translation>查看全部语法树</translation>
    </message>
    <message>
      <source>Show the Answer</source>
      <translation>显示答案</translation>
    </message>
    <message>
      <source>Show the Editor</source>
      <translation>显示编辑区</translation>
    </message>
    <message>
      <source>Show the Result</source>
      <translation>显示结果</translation>
    </message>
    <message>
      <source>Show the grammar as it was read, and its problems.</source>
      <translation>显示识别出的文法及其中的问题。</translation>
    </message>
    <message>
      <source>Show the synch cells of the LL(1) table.</source>
      <translation>显示预测分析表中的同步（synch）项。</translation>
    </message>
    <message>
      <source>Show two trees side by side, with their difference marked.</source>
      <translation>并排显示两棵语法树，并标出不同之处。</translation>
    </message>
    <message>
      <source>Skeleton tree</source>
      <translation>语法树的框架</translation>
    </message>
    <message>
      <source>Skipped the unknown directive %1.</source>
      <translation>已跳过未知的指令 %1。</translation>
    </message>
    <message>
      <source>Skipped “%1”, which is not a rule.</source>
      <translation>“%1”不是产生式，已跳过。</translation>
    </message>
    <message>
      <source>Slashes</source>
      <translation>斜杠</translation>
    </message>
    <message>
      <source>Slides need steps: parse a sentence, or watch something being built.</source>
      <translation>没有可导出的步骤。请先分析一个输入串，或演示某个构造过程。</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>减速</translation>
    </message>
    <message>
      <source>So %1 is a right-sentential form, and the handle of this tree is %2.</source>
      <translation>综上，%1 是规范句型，这棵树的句柄是 %2。</translation>
    </message>
    <message>
      <source>So %1 is a sentence, and the handle of this tree is %2.</source>
      <translation>综上，%1 是句子，这棵树的句柄是 %2。</translation>
    </message>
    <message>
      <source>So %1 is a sentential form, though no right-sentential one, and the handle of this tree is %2.</source>
      <translation>综上，%1 是句型但不是规范句型，这棵树的句柄是 %2。</translation>
    </message>
    <message>
      <source>So many of this worksheet, each on a made-up grammar of the class chosen above.</source>
      <translation>按此套数生成练习题，每套使用一个新生成的文法，类别以上方所选为准。</translation>
    </message>
    <message>
      <source>So no cell of the %1 table has more than one entry.</source>
      <translation>所以 %1 分析表的每个单元格至多有一个表项。</translation>
    </message>
    <message>
      <source>So the %1 table has conflicts. Cells with more than one entry: %2</source>
      <translation>所以 %1 分析表有冲突，共有 %2 个单元格含多个表项。</translation>
    </message>
    <message>
      <source>So the parser reports an error here.</source>
      <translation>所以分析器在此报错。</translation>
    </message>
    <message>
      <source>So the parser reports an error here. It expects one of %1.</source>
      <translation>所以分析器在此报错。这时合法的输入符号是 %1。</translation>
    </message>
    <message>
      <source>Some books speak of a handle only where a rightmost derivation builds the tree, and none builds this one.</source>
      <translation>有的教材只对最右推导得到的语法树定义句柄，而这棵树不能由最右推导得到。</translation>
    </message>
    <message>
      <source>Some rules of %1 share the prefix %4. Factor it out, and let a new nonterminal %2 derive the rest.</source>
      <translation>%1 的几个候选式有左公因子 %4。把它提取出来，剩余部分用新的非终结符 %2 表示。</translation>
    </message>
    <message>
      <source>Some rules of %1 share the prefix %4. Factor it out, and reuse %2, which already derives exactly the rest.</source>
      <translation>%1 的几个候选式有左公因子 %4。把它提取出来，剩余部分正好可以用已有的 %2 表示。</translation>
    </message>
    <message>
      <source>Some sentence needs this entry, but even the shortest is too large to show.</source>
      <translation>有句子要用到这个表项，但其中最短的也太长，无法显示。</translation>
    </message>
    <message>
      <source>Something belongs in this cell.</source>
      <translation>这一格不应为空。</translation>
    </message>
    <message>
      <source>Something does not belong. For each member, find the rule that puts it there.</source>
      <translation>有多余的元素。请逐个检查：每个元素是根据哪条产生式加入的？</translation>
    </message>
    <message>
      <source>Something in this cell does not belong there.</source>
      <translation>此单元格中有多余的表项。</translation>
    </message>
    <message>
      <source>Something is missing. %1</source>
      <translation>还有遗漏。%1</translation>
    </message>
    <message>
      <source>Something is missing. Go through every rule that bears on this set.</source>
      <translation>有遗漏。请逐条检查与此集合有关的产生式。</translation>
    </message>
    <message>
      <source>Spaces are optional. Enter keeps the sentence in the list.</source>
      <translation>空格可省略。按 Enter 将输入串存入列表。</translation>
    </message>
    <message>
      <source>Spaces are optional. Symbols may be numbered, as in i1 + i2.</source>
      <translation>空格可以省略。符号可以带编号，如 i1 + i2。</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <source>Split a program into tokens.</source>
      <translation>把源程序切分成单词。</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>分析栈</translation>
    </message>
    <message>
      <source>Stack and input</source>
      <translation>分析栈与输入串</translation>
    </message>
    <message>
      <source>Start Over</source>
      <translation>重新开始</translation>
    </message>
    <message>
      <source>Start in presentation mode.</source>
      <translation>以演示模式启动。</translation>
    </message>
    <message>
      <source>Starting from I₀, give each state's kernel, the items that its closure adds, and its transitions.</source>
      <translation>从 I₀ 开始，写出每个状态的核、求闭包时加入的项目，以及状态转移。</translation>
    </message>
    <message>
      <source>State %1</source>
      <translation>状态 %1</translation>
    </message>
    <message>
      <source>State Budget…</source>
      <translation>状态数上限…</translation>
    </message>
    <message>
      <source>Statements, blocks and expressions together. Every if closes with end, so there is no dangling else.</source>
      <translation>包含语句、语句块和表达式。每个 if 语句都以 end 结束，所以没有悬空 else 问题。</translation>
    </message>
    <message>
      <source>States found: %1</source>
      <translation>找到的状态：%1</translation>
    </message>
    <message>
      <source>States need an LR method.</source>
      <translation>只有 LR 方法才有状态。</translation>
    </message>
    <message>
      <source>States with the same core</source>
      <translation>同心项目集</translation>
    </message>
    <message>
      <source>States: %1</source>
      <translation>状态数：%1</translation>
    </message>
    <message>
      <source>States: %1. Inadequate: %2.</source>
      <translation>状态共 %1 个，其中 %2 个含有冲突项目。</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>统计</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>步骤</translation>
    </message>
    <message>
      <source>Step %1 of %2</source>
      <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
      <source>Step %1 undoes it, since every way on from here fails:</source>
      <translation>由此继续的每条路都失败了，因此它在第 %1 步被撤销：</translation>
    </message>
    <message>
      <source>Step %1: %2</source>
      <translation>第 %1 步：%2</translation>
    </message>
    <message>
      <source>Step Back</source>
      <translation>上一步</translation>
    </message>
    <message>
      <source>Step Forward</source>
      <translation>下一步</translation>
    </message>
    <message>
      <source>Step It</source>
      <translation>逐步分析</translation>
    </message>
    <message>
      <source>Step and play, where no text or table has the focus</source>
      <translation>单步和播放（焦点不在文本或表格中时）</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>步骤</translation>
    </message>
    <message>
      <source>Steps until the token at the cursor is the next one (%1)</source>
      <translation>一直分析到光标处的单词成为当前输入符号（%1）</translation>
    </message>
    <message>
      <source>Stop at the first error</source>
      <translation>遇错即停</translation>
    </message>
    <message>
      <source>Stop at the first symbol that is not nullable.</source>
      <translation>遇到不可空的符号就应停下，不必再看它后面的符号。</translation>
    </message>
    <message>
      <source>Strictly, this tree has no leftmost derivation: a step passes over a nonterminal that the form keeps.</source>
      <translation>严格地说，这棵树没有最左推导：其中有一步跳过了句型中保留的非终结符。</translation>
    </message>
    <message>
      <source>Strictly, this tree has no rightmost derivation: a step passes over a nonterminal that the form keeps.</source>
      <translation>严格地说，这棵树没有最右推导：其中有一步跳过了句型中保留的非终结符。</translation>
    </message>
    <message>
      <source>Student</source>
      <translation>学生</translation>
    </message>
    <message>
      <source>Students</source>
      <translation>学生</translation>
    </message>
    <message>
      <source>Students read your description and write a grammar, which is compared with the one in the editor. The file hides your grammar, but does not keep it secret from someone who decodes it.</source>
      <translation>学生根据你的描述构造文法，再与编辑器中的文法比较。文件会隐藏你的文法，但无法防止有人解码查看。</translation>
    </message>
    <message>
      <source>Students who give up may see the grammar</source>
      <translation>允许放弃的学生查看文法</translation>
    </message>
    <message>
      <source>Symbol %1: %2 is no symbol of the grammar; expected %3</source>
      <translation>第 %1 个符号：%2 不是该文法的符号；此处应为 %3</translation>
    </message>
    <message>
      <source>Symbol %1: found %2 but expected %3</source>
      <translation>第 %1 个符号：遇到 %2，但此处应为 %3</translation>
    </message>
    <message>
      <source>Symbols and states to show, such as: id + 3-7</source>
      <translation>要显示的符号和状态，如：id + 3-7</translation>
    </message>
    <message>
      <source>Symbols can be words of any script, and a sentence needs no spaces.</source>
      <translation>文法符号可以用汉字等任何文字书写，输入串中也不必加空格。</translation>
    </message>
    <message>
      <source>Synch Cells</source>
      <translation>同步项</translation>
    </message>
    <message>
      <source>Syntax tree</source>
      <translation>抽象语法树</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>分析表</translation>
    </message>
    <message>
      <source>Take FIRST of the right side, and FOLLOW of the left side if the right side is nullable.</source>
      <translation>取右部的 FIRST 集；若右部可空，再加上左部的 FOLLOW 集。</translation>
    </message>
    <message>
      <source>Take a branch at a conflict</source>
      <translation>在冲突处选择分支</translation>
    </message>
    <message>
      <source>Take only those items of the old state that have the symbol right after the dot.</source>
      <translation>只考虑原状态中圆点后面正是该符号的项目。</translation>
    </message>
    <message>
      <source>Take the Choices That Accept It</source>
      <translation>按能接受它的选择分析</translation>
    </message>
    <message>
      <source>Take the first terminal of each right side, and FIRSTVT of a nonterminal that stands first.</source>
      <translation>取每个右部的第一个终结符；右部以非终结符开头时，再加上它的 FIRSTVT。</translation>
    </message>
    <message>
      <source>Take the input from this file.</source>
      <translation>从此文件读取输入串。</translation>
    </message>
    <message>
      <source>Take the last terminal of each right side, and LASTVT of a nonterminal that stands last.</source>
      <translation>取每个右部的最后一个终结符；右部以非终结符结尾时，再加上它的 LASTVT。</translation>
    </message>
    <message>
      <source>Take the left-recursive nonterminals in the order %3.</source>
      <translation>把含有左递归的非终结符排序为 %3，依次处理。</translation>
    </message>
    <message>
      <source>Take the tokens from %1</source>
      <translation>用 %1 识别单词</translation>
    </message>
    <message>
      <source>Take the tokens from a Lex file…</source>
      <translation>用 Lex 文件识别单词…</translation>
    </message>
    <message>
      <source>Taking %1</source>
      <translation>选择 %1</translation>
    </message>
    <message>
      <source>Taking %1 builds this tree of the sentence  %2</source>
      <translation>选择 %1，得到句子 %2 的这棵语法树</translation>
    </message>
    <message>
      <source>Terminals: %1</source>
      <translation>终结符：%1</translation>
    </message>
    <message>
      <source>That cell is a conflict. The parse follows your choice.</source>
      <translation>该单元格有冲突，分析将按你的选择继续。</translation>
    </message>
    <message>
      <source>That does not fit this table. Paste it with its header, or rows that begin with their names.</source>
      <translation>粘贴的内容与这张表对不上。请连同表头一起粘贴，或让每行以行名开头。</translation>
    </message>
    <message>
      <source>That entry is right, but one is missing: this cell is a conflict.</source>
      <translation>填的这一项是对的，但还不全：这个单元格有冲突。</translation>
    </message>
    <message>
      <source>That gives %1, from which %2 cannot be derived.</source>
      <translation>这样得到 %1，由它推不出 %2。</translation>
    </message>
    <message>
      <source>That state has the same core, but in LR(1) the lookaheads must be the same too.</source>
      <translation>这两个状态同心，但 LR(1) 还要求向前看符号也相同。</translation>
    </message>
    <message>
      <source>The %1 item sets: close each state, take its gotos, spot those you already have.</source>
      <translation>构造 %1 项目集规范族：求闭包，求 goto，判断是否为已有的状态。</translation>
    </message>
    <message>
      <source>The %1 table cannot tell which of these entries a sentence needs.</source>
      <translation>%1 分析表无法判断一个句子需要其中哪个动作。</translation>
    </message>
    <message>
      <source>The %1 table has conflicts. The parser takes the shift there, else the earliest rule, so it may reject a sentence of the language.</source>
      <translation>%1 分析表有冲突。遇到冲突时优先移进，不能移进则用排在最前面的产生式归约，所以合法的句子也可能被拒绝。</translation>
    </message>
    <message>
      <source>The %1 table has no conflict.</source>
      <translation>%1 分析表没有冲突。</translation>
    </message>
    <message>
      <source>The %1 table, cell by cell.</source>
      <translation>逐格填写 %1 分析表。</translation>
    </message>
    <message>
      <source>The CYK triangle</source>
      <translation>CYK 三角表</translation>
    </message>
    <message>
      <source>The LALR(1) automaton has %1 states, and merging made no new conflict.</source>
      <translation>LALR(1) 自动机有 %1 个状态，合并没有产生新的冲突。</translation>
    </message>
    <message>
      <source>The LALR(1) automaton has %1 states. New conflicts that merging made: %2.</source>
      <translation>LALR(1) 自动机有 %1 个状态，合并产生了 %2 处新的冲突。</translation>
    </message>
    <message>
      <source>The LL(1) table has conflicts. The parser takes the earliest rule there, so it may reject a sentence of the language.</source>
      <translation>LL(1) 预测分析表有冲突。遇到冲突时选用排在最前面的产生式，所以合法的句子也可能被拒绝。</translation>
    </message>
    <message>
      <source>The LR(1) automaton has %1 states. Some have the same core: the same items, apart from lookaheads. LALR(1) merges each such group into one state.</source>
      <translation>LR(1) 自动机有 %1 个状态。有些状态是同心的：项目相同，只是向前看符号不同。LALR(1) 把每组同心状态合并成一个。</translation>
    </message>
    <message>
      <source>The Lex file or ANTLR lexer grammar that splits the program.</source>
      <translation>用来切分源程序的 Lex 文件或 ANTLR 词法文件。</translation>
    </message>
    <message>
      <source>The answer key to that worksheet.</source>
      <translation>生成该练习题的参考答案。</translation>
    </message>
    <message>
      <source>The answers are hidden while an exercise is open. Finish or close it on the Practice page.</source>
      <translation>练习期间答案已隐藏。请在“练习”页完成或关闭练习。</translation>
    </message>
    <message>
      <source>The automaton has %1 states, and a picture holds at most %2. Export it as DOT, or export its item sets.</source>
      <translation>自动机有 %1 个状态，而一幅图最多容纳 %2 个。请导出为 DOT，或导出其项目集。</translation>
    </message>
    <message>
      <source>The automaton is complete.</source>
      <translation>自动机已构造完毕。</translation>
    </message>
    <message>
      <source>The automaton is larger than the limit of %1 states. Raise the limit; for LR(1), use LALR(1), which has far fewer states.</source>
      <translation>自动机超出了 %1 个状态的上限。请提高上限；若是 LR(1)，可改用状态少得多的 LALR(1)。</translation>
    </message>
    <message>
      <source>The automaton's edges: book (the default, but for DOT) writes those that would cross as stubs; all draws every one.</source>
      <translation>自动机的边：book（除 DOT 外的默认值）把会交叉的转移写在状态底部；all 画出每一条边。</translation>
    </message>
    <message>
      <source>The best try got to token %1, and expected %2.</source>
      <translation>走得最远的试探到达第 %1 个输入符号，此处应为 %2。</translation>
    </message>
    <message>
      <source>The best try read all the input, and then expected %2.</source>
      <translation>走得最远的试探读完了输入串，其后还应有 %2。</translation>
    </message>
    <message>
      <source>The cell has more than one entry, which is a conflict (%1).</source>
      <translation>这个单元格有多个表项，即存在冲突（%1）。</translation>
    </message>
    <message>
      <source>The cell has more than one relation, which is a conflict.</source>
      <translation>该单元格中有不止一种优先关系，这就是冲突。</translation>
    </message>
    <message>
      <source>The chapters that a lesson adds: %1.</source>
      <translation>课程中另外加入的章节：%1。</translation>
    </message>
    <message>
      <source>The chapters that a lesson leaves out: %1.</source>
      <translation>课件中略去的章节：%1。</translation>
    </message>
    <message>
      <source>The class of the fresh grammar</source>
      <translation>新文法所属的类</translation>
    </message>
    <message>
      <source>The clipboard holds no text. Copy your table first.</source>
      <translation>剪贴板里没有文本，请先复制你的表格。</translation>
    </message>
    <message>
      <source>The closure adds the rules of a nonterminal only if some item has the dot right before it.</source>
      <translation>只有某个项目的圆点后面紧跟着这个非终结符，才把它的产生式加入闭包。</translation>
    </message>
    <message>
      <source>The closure only adds items whose dot is at the start.</source>
      <translation>求闭包时加入的项目，圆点都在右部的最左端。</translation>
    </message>
    <message>
      <source>The column “%1” names no symbol of the grammar, and was not marked.</source>
      <translation>“%1”列不是文法中的符号，未予批改。</translation>
    </message>
    <message>
      <source>The columns of the sets that count, such as first,follow (default all four).</source>
      <translation>集合中计分的列，如 first,follow（默认四列全部计分）。</translation>
    </message>
    <message>
      <source>The control character %1 stands here, and was read as a space.</source>
      <translation>这里有控制字符 %1，已按空格处理。</translation>
    </message>
    <message>
      <source>The count says %1, but the number of rules is %2. All the rules were read.</source>
      <translation>所写的个数是 %1，但产生式有 %2 条。已读入全部产生式。</translation>
    </message>
    <message>
      <source>The dangling else</source>
      <translation>悬空 else</translation>
    </message>
    <message>
      <source>The dangling else, resolved</source>
      <translation>消除悬空 else</translation>
    </message>
    <message>
      <source>The declared precedence settles this cell.</source>
      <translation>这个单元格的冲突要按声明的优先级来解决。</translation>
    </message>
    <message>
      <source>The disk is full.</source>
      <translation>磁盘已满。</translation>
    </message>
    <message>
      <source>The dot is before %1. On %1, the automaton goes to %2.</source>
      <translation>圆点后面是 %1，识别出 %1 后转到 %2。</translation>
    </message>
    <message>
      <source>The empty sentence has no CYK table.</source>
      <translation>空串没有 CYK 表。</translation>
    </message>
    <message>
      <source>The empty sentence is accepted, since %1 has an empty rule.</source>
      <translation>%1 有空产生式，因此接受空串。</translation>
    </message>
    <message>
      <source>The empty sentence is rejected, since %1 has no empty rule.</source>
      <translation>%1 没有空产生式，因此不接受空串。</translation>
    </message>
    <message>
      <source>The encoding of that file, if it is guessed wrongly.</source>
      <translation>该文件的编码（自动识别有误时指定）。</translation>
    </message>
    <message>
      <source>The encoding of the grammar file, such as GBK.</source>
      <translation>文法文件的编码，如 GBK。</translation>
    </message>
    <message>
      <source>The encoding of the program, if it is guessed wrongly.</source>
      <translation>源程序的编码，在自动判断有误时使用。</translation>
    </message>
    <message>
      <source>The encoding “%1” is unknown. Try one of: %2.</source>
      <translation>未知的编码“%1”。可尝试：%2。</translation>
    </message>
    <message>
      <source>The end marker is never in FIRSTVT or LASTVT, since no rule derives it.</source>
      <translation>FIRSTVT 和 LASTVT 中不会有结束符，因为没有产生式能推出它。</translation>
    </message>
    <message>
      <source>The end marker is never in a FIRST set, since no rule derives it.</source>
      <translation>FIRST 集中不会有结束符，因为没有产生式能推出它。</translation>
    </message>
    <message>
      <source>The end marker's row and column are left out, and were not marked.</source>
      <translation>答案省略了结束符所在的行和列，这些单元格不计分。</translation>
    </message>
    <message>
      <source>The end marker.</source>
      <translation>结束符。</translation>
    </message>
    <message>
      <source>The end marker:</source>
      <translation>结束符：</translation>
    </message>
    <message>
      <source>The exception “%1” was left out, since context-free rules cannot express it. The grammar may allow more.</source>
      <translation>上下文无关的产生式无法表示排除项“%1”，已将其略去。文法可能因此多接受一些句子。</translation>
    </message>
    <message>
      <source>The failure:</source>
      <translation>失败之处：</translation>
    </message>
    <message>
      <source>The file has far more rows than the answer: %1.</source>
      <translation>文件的行数（%1）远多于参考答案。</translation>
    </message>
    <message>
      <source>The file is damaged. Open it and save it again.</source>
      <translation>文件已损坏，请打开后重新保存。</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>文件是空的。</translation>
    </message>
    <message>
      <source>The file is larger than %1 bytes.</source>
      <translation>文件超过 %1 字节。</translation>
    </message>
    <message>
      <source>The file is larger than the limit of %1 MB.</source>
      <translation>文件超出了 %1 MB 的上限。</translation>
    </message>
    <message>
      <source>The file to write. Its extension picks the format.</source>
      <translation>要写入的文件，格式由扩展名决定。</translation>
    </message>
    <message>
      <source>The file was read as %1, but %2 fits too.</source>
      <translation>文件按 %1 编码读入，但也可能是 %2。</translation>
    </message>
    <message>
      <source>The file was read as %1, but may be %2. If names look wrong, choose the encoding.</source>
      <translation>文件按 %1 读入，但也可能是 %2。若名称显示有误，请选择编码。</translation>
    </message>
    <message>
      <source>The file would be larger than %1 MB. Export a smaller grammar or a shorter sentence.</source>
      <translation>文件将超过 %1 MB。请导出较小的文法或较短的输入串。</translation>
    </message>
    <message>
      <source>The first digit, the middle ones and the last each have their own rules. One digit may be all.</source>
      <translation>首位、中间各位和末位各用各的产生式。也可能只有一位。</translation>
    </message>
    <message>
      <source>The first grammar is the one in the editor. You get the shortest sentence on which the two differ.</source>
      <translation>第一个文法就是编辑器中的文法。这里会给出能区分两个文法的最短句子。</translation>
    </message>
    <message>
      <source>The first letter has a mate further on. What stands between the two, and what after them?</source>
      <translation>第一个字母与后面的某个字母配对。两者之间是什么？之后又是什么？</translation>
    </message>
    <message>
      <source>The first: %1. The second: %2.</source>
      <translation>第一个：%1；第二个：%2。</translation>
    </message>
    <message>
      <source>The form can still be reached, though another rule is a shorter way.</source>
      <translation>仍能推出该句型，不过用别的产生式步数更少。</translation>
    </message>
    <message>
      <source>The form of a trace: any of action-goto, top-left and matched.</source>
      <translation>分析过程表的形式：action-goto、top-left、matched，可多选。</translation>
    </message>
    <message>
      <source>The form to derive</source>
      <translation>要推导的句型</translation>
    </message>
    <message>
      <source>The form whose phrases are asked for</source>
      <translation>要找短语的句型</translation>
    </message>
    <message>
      <source>The goal of the transformation</source>
      <translation>变换的目标</translation>
    </message>
    <message>
      <source>The grammar does not declare “%1”, so its text is skipped.</source>
      <translation>文法没有声明“%1”，因此跳过它的文本。</translation>
    </message>
    <message>
      <source>The grammar does not declare “%1”. It is an error wherever it is met, unless its text is a blank or a comment.</source>
      <translation>文法没有声明“%1”。除非它的文本是空白或注释，否则遇到它就报错。</translation>
    </message>
    <message>
      <source>The grammar has more than the limit of %1 rules.</source>
      <translation>文法超出了 %1 条产生式的上限。</translation>
    </message>
    <message>
      <source>The grammar has no nonterminal “%1”.</source>
      <translation>文法中没有非终结符“%1”。</translation>
    </message>
    <message>
      <source>The grammar has no rule for a nonterminal named “%1”.</source>
      <translation>文法中没有非终结符“%1”的产生式。</translation>
    </message>
    <message>
      <source>The grammar has no rule “%1”.</source>
      <translation>文法中没有产生式“%1”。</translation>
    </message>
    <message>
      <source>The grammar has no terminal “%1”.</source>
      <translation>文法中没有终结符“%1”。</translation>
    </message>
    <message>
      <source>The grammar is %1</source>
      <translation>该文法是 %1 文法</translation>
    </message>
    <message>
      <source>The grammar is LL(1) as it stands.</source>
      <translation>该文法已经是 LL(1) 文法。</translation>
    </message>
    <message>
      <source>The grammar is ambiguous: rules %1 and %2 are the same, so this sentence can be derived with either.</source>
      <translation>文法有二义性：产生式 %1 与 %2 相同，用其中任何一条都能推出这个句子。</translation>
    </message>
    <message>
      <source>The grammar is ambiguous: this sentence has two parse trees. They differ here:</source>
      <translation>文法有二义性：这个句子有两棵不同的语法树。不同之处如下：</translation>
    </message>
    <message>
      <source>The grammar is in Chomsky normal form already.</source>
      <translation>该文法已经是乔姆斯基范式。</translation>
    </message>
    <message>
      <source>The grammar is in Chomsky normal form, so each entry is made of two shorter ones. It needs no LL or LR table.</source>
      <translation>文法是乔姆斯基范式，因此每个表项都由两个较短的表项合成，不需要 LL 或 LR 分析表。</translation>
    </message>
    <message>
      <source>The grammar is not %1</source>
      <translation>该文法不是 %1 文法</translation>
    </message>
    <message>
      <source>The grammar is not in Chomsky normal form, so it is converted first.</source>
      <translation>该文法不是乔姆斯基范式，先将其化为范式。</translation>
    </message>
    <message>
      <source>The grammar needs no change.</source>
      <translation>文法无需改动。</translation>
    </message>
    <message>
      <source>The grammar to open.</source>
      <translation>要打开的文法。</translation>
    </message>
    <message>
      <source>The grammars agree on all sentences up to length %1 (sentences compared: %2). Longer ones were not compared.</source>
      <translation>两个文法推出的长度不超过 %1 的句子完全相同（共 %2 个）。更长的句子没有比较。</translation>
    </message>
    <message>
      <source>The grammars agree on all sentences up to length %1 (sentences compared: %2). There are too many longer ones to compare.</source>
      <translation>两个文法推出的长度不超过 %1 的句子完全相同（共 %2 个）。更长的句子太多，无法比较。</translation>
    </message>
    <message>
      <source>The grammars are too large to compare.</source>
      <translation>文法太大，无法比较。</translation>
    </message>
    <message>
      <source>The grammars differ. A shortest sentence that only the first derives: %1</source>
      <translation>两个文法不等价。第一个能推出而第二个推不出的最短句子：%1</translation>
    </message>
    <message>
      <source>The grammars differ. A shortest sentence that only the second derives: %1</source>
      <translation>两个文法不等价。第二个能推出而第一个推不出的最短句子：%1</translation>
    </message>
    <message>
      <source>The handle is the leftmost simple phrase.</source>
      <translation>句柄是最左直接短语。</translation>
    </message>
    <message>
      <source>The item comes from %1 in %2. Moving the dot does not change the lookaheads.</source>
      <translation>该项目由 %2 中的 %1 移动圆点得到，向前看符号不变。</translation>
    </message>
    <message>
      <source>The item is right, but %1 is not one of its lookaheads. Moving the dot does not change the lookaheads.</source>
      <translation>项目写对了，但 %1 不是它的向前看符号。移动圆点不改变向前看符号。</translation>
    </message>
    <message>
      <source>The kernel of %1 is %2.</source>
      <translation>%1 的核是 %2。</translation>
    </message>
    <message>
      <source>The kind of action is right, but not the production.</source>
      <translation>动作类型正确，但产生式不对。</translation>
    </message>
    <message>
      <source>The kind of action is right, but not the state. Move the dot and compare the kernels.</source>
      <translation>动作类型正确，但转到的状态不对。请把圆点后移一位，再看得到的是哪个状态的核。</translation>
    </message>
    <message>
      <source>The language</source>
      <translation>语言</translation>
    </message>
    <message>
      <source>The language contains %5, and the start symbol %1 is on a right side. Add a new start symbol with the rules %2 → %1 | %5.</source>
      <translation>语言中含有 %5，而开始符号 %1 出现在产生式右部，所以引入新的开始符号：%2 → %1 | %5。</translation>
    </message>
    <message>
      <source>The language contains %5. To keep it, give the start symbol the rule %1 → %5.</source>
      <translation>语言中含有 %5。为使语言不变，给开始符号加上产生式 %1 → %5。</translation>
    </message>
    <message>
      <source>The language of many course labs, as an LL(1) grammar that parses real programs.</source>
      <translation>许多课程实验所用的语言。这个 LL(1) 文法可以分析真正的源程序。</translation>
    </message>
    <message>
      <source>The language, in words or as a formula</source>
      <translation>用文字或公式描述该语言</translation>
    </message>
    <message>
      <source>The layout helper parsewalk-layout could not be started. Reinstall Parsewalk.</source>
      <translation>无法启动布局程序 parsewalk-layout。请重新安装 Parsewalk。</translation>
    </message>
    <message>
      <source>The leaves of the tree spell the string. The next steps derive it, and then find its phrases.</source>
      <translation>语法树的叶结点从左到右组成该符号串。下面先给出推导，再找出各种短语。</translation>
    </message>
    <message>
      <source>The left side “%1” has several symbols. A context-free rule has one.</source>
      <translation>左部“%1”有多个符号，而上下文无关文法的产生式左部只能是一个非终结符。</translation>
    </message>
    <message>
      <source>The left side “%1” is not one capital letter, so the grammar is not context-free.</source>
      <translation>左部“%1”不是单个大写字母，因此这不是上下文无关文法。</translation>
    </message>
    <message>
      <source>The left side “%1” was read as one nonterminal. With several symbols there, the grammar would not be context-free.</source>
      <translation>左部“%1”被识别为一个非终结符。若左部有多个符号，就不是上下文无关文法了。</translation>
    </message>
    <message>
      <source>The leftmost derivation begins with the start symbol %1.</source>
      <translation>最左推导从开始符号 %1 出发。</translation>
    </message>
    <message>
      <source>The leftmost nonterminal to rewrite is %1. Which part of the form must it become?</source>
      <translation>待替换的最左非终结符是 %1。它必须推出句型的哪一段？</translation>
    </message>
    <message>
      <source>The leftmost prime phrase is %1.</source>
      <translation>最左素短语是 %1。</translation>
    </message>
    <message>
      <source>The lesson has %1 steps, and at most %2 slides can be made. Leave out some chapters: “%3” has %4.</source>
      <translation>这节课共 %1 步，而幻灯片最多 %2 张。请去掉一些章节，其中“%3”有 %4 步。</translation>
    </message>
    <message>
      <source>The lexer is in another file, so this stands only for the tokens that this file names.</source>
      <translation>词法规则在另一个文件中，所以这里只代表本文件中出现过的终结符。</translation>
    </message>
    <message>
      <source>The lowest inner node over %1 is %2, and its leaves are %3.</source>
      <translation>覆盖 %1 的最低内部结点是 %2，它的叶结点是 %3。</translation>
    </message>
    <message>
      <source>The machine ran out of memory.</source>
      <translation>内存不足。</translation>
    </message>
    <message>
      <source>The marked entries make its tree.</source>
      <translation>标出的表项构成它的语法树。</translation>
    </message>
    <message>
      <source>The marked steps differ. The first tree has %1, where the second has %2.</source>
      <translation>标出的是两棵树不同之处：第一棵是 %1，第二棵则是 %2。</translation>
    </message>
    <message>
      <source>The method cannot tell one nonterminal from another, so it takes a lone id for a whole assignment.</source>
      <translation>这种方法不区分非终结符，所以会把单独一个 id 当作完整的赋值语句。</translation>
    </message>
    <message>
      <source>The method for which the grammar has no conflict.</source>
      <translation>生成的文法在该方法下没有冲突。</translation>
    </message>
    <message>
      <source>The method that they ask about; by default that of --class.</source>
      <translation>题目所用的分析方法；默认与 --class 相同。</translation>
    </message>
    <message>
      <source>The most states that an automaton may have:</source>
      <translation>自动机的最大状态数：</translation>
    </message>
    <message>
      <source>The new grammar has the same language, and it is LL(1).</source>
      <translation>新文法与原文法等价，并且是 LL(1) 文法。</translation>
    </message>
    <message>
      <source>The next token is %1. What does the parser do?</source>
      <translation>当前输入符号是 %1，下一步的动作是什么？</translation>
    </message>
    <message>
      <source>The next token is no terminal of the grammar.</source>
      <translation>当前输入符号不是文法的终结符。</translation>
    </message>
    <message>
      <source>The notation: auto, plain, ebnf, yacc, antlr or menhir.</source>
      <translation>文法的记法：auto、plain、ebnf、yacc、antlr 或 menhir。</translation>
    </message>
    <message>
      <source>The number of rules times the number of terminals is past the limit of %1.</source>
      <translation>产生式数与终结符数之积超出了上限 %1。</translation>
    </message>
    <message>
      <source>The number of the first tree to list.</source>
      <translation>从第几棵语法树开始列出。</translation>
    </message>
    <message>
      <source>The number of the tree</source>
      <translation>语法树的编号</translation>
    </message>
    <message>
      <source>The number of the tree beside it</source>
      <translation>与之比较的语法树的编号</translation>
    </message>
    <message>
      <source>The number of variants</source>
      <translation>练习题的套数</translation>
    </message>
    <message>
      <source>The odd natural numbers in decimal, without a leading zero.</source>
      <translation>不以 0 开头的十进制正奇数。</translation>
    </message>
    <message>
      <source>The order of nonterminals for removing left recursion.</source>
      <translation>消除左递归时非终结符的排列顺序。</translation>
    </message>
    <message>
      <source>The order of the derivation</source>
      <translation>推导的次序</translation>
    </message>
    <message>
      <source>The output could not be written.</source>
      <translation>无法写入输出。</translation>
    </message>
    <message>
      <source>The page to show: %1.</source>
      <translation>要显示的页面：%1。</translation>
    </message>
    <message>
      <source>The parser accepts only under %2, in the state that completes the augmenting rule.</source>
      <translation>分析器只在含接受项目的状态中、遇到 %2 时才接受。</translation>
    </message>
    <message>
      <source>The parser accepts only when the input is used up and nothing is left to do on the stack.</source>
      <translation>只有输入串已经读完，栈中也没有待处理的符号时，才能接受。</translation>
    </message>
    <message>
      <source>The parser compares two terminals and never looks at a nonterminal. Two rows of numbers can stand for its table.</source>
      <translation>分析器只比较两个终结符，不看非终结符。两行数就能代替它的优先关系表。</translation>
    </message>
    <message>
      <source>The parser could not recover, and the program is rejected. Errors: %1</source>
      <translation>无法从错误中恢复，分析中止。程序中共发现 %1 个错误。</translation>
    </message>
    <message>
      <source>The parser could not recover, and the sentence is rejected. Errors: %1</source>
      <translation>无法从错误中恢复，输入串被拒绝。共发现 %1 个错误。</translation>
    </message>
    <message>
      <source>The parser gives up at its limit, after %1 steps and with no answer.</source>
      <translation>分析器走了 %1 步仍没有结果，已达上限，因此停止。</translation>
    </message>
    <message>
      <source>The parser has stopped before this row.</source>
      <translation>分析在这一行之前已经结束。</translation>
    </message>
    <message>
      <source>The parser never looks at an empty GOTO cell.</source>
      <translation>分析过程中不会查到 GOTO 表的空白单元格。</translation>
    </message>
    <message>
      <source>The parser reached the end, but the program is rejected. Errors: %1</source>
      <translation>分析结束，程序中共发现 %1 个错误。</translation>
    </message>
    <message>
      <source>The parser reached the end, but the sentence is rejected. Errors: %1</source>
      <translation>分析结束，共发现 %1 个错误，输入串被拒绝。</translation>
    </message>
    <message>
      <source>The parser starts here, with the closure of the start item.</source>
      <translation>这是初态，即初始项目的闭包。</translation>
    </message>
    <message>
      <source>The parser's language: c++ or python.</source>
      <translation>分析程序所用的语言：c++ 或 python。</translation>
    </message>
    <message>
      <source>The parsing method: %1.</source>
      <translation>分析方法：%1。</translation>
    </message>
    <message>
      <source>The parsing method: ll1, lr0, slr1, lalr1 or lr1.</source>
      <translation>分析方法：ll1、lr0、slr1、lalr1 或 lr1。</translation>
    </message>
    <message>
      <source>The parts of the file could not be packed.</source>
      <translation>无法打包文件的各个部分。</translation>
    </message>
    <message>
      <source>The pasted row “%1” has no place in this table.</source>
      <translation>粘贴的“%1”这一行在表中没有对应的位置。</translation>
    </message>
    <message>
      <source>The pattern %1 matches no text, or only the empty one, so it is never used.</source>
      <translation>模式 %1 不能匹配任何非空文本，因此不起作用。</translation>
    </message>
    <message>
      <source>The pattern %1 never wins. Whatever it matches, such as “%2”, goes to white space, a terminal's own spelling or an earlier pattern.</source>
      <translation>模式 %1 永远不会被选中。它能匹配的文本（如“%2”）都已归空白、终结符本身的拼写或前面的模式。</translation>
    </message>
    <message>
      <source>The picture is too large for PNG at this scale. Choose a smaller scale, or export it as one of: %1.</source>
      <translation>按此倍数生成的 PNG 图片太大。请减小倍数，或导出为：%1。</translation>
    </message>
    <message>
      <source>The precedence relations, cell by cell.</source>
      <translation>逐格填写算符优先关系表。</translation>
    </message>
    <message>
      <source>The productions are numbered from %1, not from 1. The answer was marked in that numbering.</source>
      <translation>产生式是从 %1 而不是从 1 开始编号的，已按这种编号批改。</translation>
    </message>
    <message>
      <source>The program ends too soon; expected %1</source>
      <translation>源程序提前结束，应为 %1</translation>
    </message>
    <message>
      <source>The program is accepted.</source>
      <translation>源程序分析成功。</translation>
    </message>
    <message>
      <source>The program is rejected.</source>
      <translation>源程序有错误。</translation>
    </message>
    <message>
      <source>The program was not parsed.</source>
      <translation>未能分析该源程序。</translation>
    </message>
    <message>
      <source>The program's name:</source>
      <translation>源程序的名称：</translation>
    </message>
    <message>
      <source>The program's tree will stand here.</source>
      <translation>源程序的语法树将显示在这里。</translation>
    </message>
    <message>
      <source>The programs of a document may have %1 characters in all. For a larger one, use parsewalk-cli parse with --source.</source>
      <translation>一个文档中的源程序总共最多 %1 个字符。更大的源程序请用 parsewalk-cli parse 的 --source 选项分析。</translation>
    </message>
    <message>
      <source>The questions below are about the new grammar.</source>
      <translation>以下各题均针对变换后的文法。</translation>
    </message>
    <message>
      <source>The reasons are hidden while an exercise is open.</source>
      <translation>练习期间不显示解释。</translation>
    </message>
    <message>
      <source>The relations are not symmetric: a ⋖ b does not give b ⋗ a. The row's terminal is the one on the left.</source>
      <translation>优先关系不对称：由 a ⋖ b 得不到 b ⋗ a。行上的终结符在左边。</translation>
    </message>
    <message>
      <source>The relations have conflicts. The parser takes ≐ there, else ⋖, so it may reject a sentence of the language.</source>
      <translation>优先关系有冲突。分析器在冲突处优先取 ≐，其次取 ⋖，因此可能拒绝正确的句子。</translation>
    </message>
    <message>
      <source>The resulting grammar is LL(1).</source>
      <translation>变换后的文法是 LL(1) 文法。</translation>
    </message>
    <message>
      <source>The resulting grammar is not LL(1). Conflicts left: %1</source>
      <translation>变换后的文法仍不是 LL(1) 文法，还有 %1 个冲突。</translation>
    </message>
    <message>
      <source>The right side is not nullable, so FOLLOW(%1) is not added.</source>
      <translation>右部不可空，所以不必考虑 FOLLOW(%1)。</translation>
    </message>
    <message>
      <source>The right side is nullable, so FOLLOW(%1) = %2 is added too.</source>
      <translation>右部可空，所以还要加入 FOLLOW(%1) = %2。</translation>
    </message>
    <message>
      <source>The right side of %1 is nullable, so both FIRST(%4) and FOLLOW(%2) count. The rule goes into row %2 under %3.</source>
      <translation>%1 的右部可空，FIRST(%4) 和 FOLLOW(%2) 都要考虑，所以把它填入 %2 行的 %3 各列。</translation>
    </message>
    <message>
      <source>The right side of %1 is nullable, so everything in FOLLOW(%2) is in the rule's SELECT set.</source>
      <translation>%1 的右部可空，所以 FOLLOW(%2) 中的符号都属于它的 SELECT 集。</translation>
    </message>
    <message>
      <source>The right side of %1 is nullable. It may help to remove ε-rules, and then to left-factor.</source>
      <translation>%1 的右部可空。可以先消除 ε 产生式，再提取左公因子试试。</translation>
    </message>
    <message>
      <source>The right side of %1 starts with %2, so %2 is in FIRST(%3).</source>
      <translation>%1 的右部以 %2 开头，所以 %2 属于 FIRST(%3)。</translation>
    </message>
    <message>
      <source>The right side of %1 starts with %2, so every terminal of FIRST(%2) is in FIRST(%3).</source>
      <translation>%1 的右部以 %2 开头，所以 FIRST(%2) 中的终结符都属于 FIRST(%3)。</translation>
    </message>
    <message>
      <source>The rightmost derivation begins with the start symbol %1.</source>
      <translation>最右推导从开始符号 %1 出发。</translation>
    </message>
    <message>
      <source>The rightmost nonterminal to rewrite is %1. Which part of the form must it become?</source>
      <translation>待替换的最右非终结符是 %1。它必须推出句型的哪一段？</translation>
    </message>
    <message>
      <source>The rule %1 is written more than once.</source>
      <translation>产生式 %1 重复出现。</translation>
    </message>
    <message>
      <source>The rule %1 → %1 is a cycle that derives nothing new: remove it.</source>
      <translation>%1 → %1 是有害规则，推不出任何新的符号串，把它删除。</translation>
    </message>
    <message>
      <source>The rules derive this sentence, but the precedence declarations forbid each of its trees.</source>
      <translation>产生式能推出这个句子，但它的每一棵语法树都被优先级声明排除了。</translation>
    </message>
    <message>
      <source>The rules derive this sentence, but the precedence declarations forbid each tree that was tried.</source>
      <translation>产生式能推出这个句子，但试过的每一棵语法树都被优先级声明排除了。</translation>
    </message>
    <message>
      <source>The rules in normal form</source>
      <translation>范式的产生式</translation>
    </message>
    <message>
      <source>The rules of %1 are in conflict.</source>
      <translation>%1 的产生式之间有冲突。</translation>
    </message>
    <message>
      <source>The rules of %1 have SELECT sets that overlap:</source>
      <translation>%1 的产生式中，有的 SELECT 集相交：</translation>
    </message>
    <message>
      <source>The rules of %1 have disjoint SELECT sets:</source>
      <translation>%1 的各产生式的 SELECT 集互不相交：</translation>
    </message>
    <message>
      <source>The rules that use it:</source>
      <translation>用到它的产生式：</translation>
    </message>
    <message>
      <source>The same language as the first example, rewritten so that the next token always tells which rule to use.</source>
      <translation>与第一个示例的语言相同。经过改写，只看当前输入符号就能确定用哪条产生式。</translation>
    </message>
    <message>
      <source>The same language, with this goal:</source>
      <translation>对文法作等价变换，目标是：</translation>
    </message>
    <message>
      <source>The same number gives the same grammar.</source>
      <translation>随机数种子。种子相同，生成的文法也相同。</translation>
    </message>
    <message>
      <source>The saved exercise is about another grammar.</source>
      <translation>保存的练习针对的是另一个文法。</translation>
    </message>
    <message>
      <source>The saved exercise is damaged.</source>
      <translation>保存的练习已损坏。</translation>
    </message>
    <message>
      <source>The search for an example sentence reached its limit.</source>
      <translation>搜索已达上限，没有找到例句。</translation>
    </message>
    <message>
      <source>The search found no sentence with two parse trees. The grammar may still be ambiguous.</source>
      <translation>没有找到有两棵语法树的句子，但这不能说明文法没有二义性。</translation>
    </message>
    <message>
      <source>The sentence ends too soon; expected %1</source>
      <translation>输入串不完整，后面应为 %1</translation>
    </message>
    <message>
      <source>The sentence is accepted, since %1 is in the last cell.</source>
      <translation>最后一格中有 %1，因此接受该输入串。</translation>
    </message>
    <message>
      <source>The sentence is accepted.</source>
      <translation>分析成功，输入串是该文法的句子。</translation>
    </message>
    <message>
      <source>The sentence is empty, and an operator grammar has no empty sentence.</source>
      <translation>输入串为空，而算符文法没有空句子。</translation>
    </message>
    <message>
      <source>The sentence is rejected because of the conflicts, although it is in the language.</source>
      <translation>该输入串是此文法的句子，但由于优先关系有冲突而未被接受。</translation>
    </message>
    <message>
      <source>The sentence is rejected, since %1 is not in the last cell.</source>
      <translation>最后一格中没有 %1，因此不接受该输入串。</translation>
    </message>
    <message>
      <source>The sentence is rejected.</source>
      <translation>分析失败，输入串被拒绝。</translation>
    </message>
    <message>
      <source>The sentence is rejected: no choice has a rule left.</source>
      <translation>分析失败：所有候选式都已试过。</translation>
    </message>
    <message>
      <source>The sentence is rejected: token %1, %2, is no terminal of these rules.</source>
      <translation>不接受该输入串：第 %1 个单词 %2 不是这些产生式中的终结符。</translation>
    </message>
    <message>
      <source>The sentence is too long for a syntax tree.</source>
      <translation>输入串太长，无法显示抽象语法树。</translation>
    </message>
    <message>
      <source>The sentence or sentential form; by default the first that the file holds.</source>
      <translation>句子或句型；默认取文件中的第一个。</translation>
    </message>
    <message>
      <source>The sentence to parse</source>
      <translation>要分析的输入串</translation>
    </message>
    <message>
      <source>The sentence; by default the first that the file holds.</source>
      <translation>输入串；默认取文件中的第一个。</translation>
    </message>
    <message>
      <source>The sets start empty. Round 1 takes terminals from the rules, and each later round passes them on.</source>
      <translation>各集合初始为空。第 1 轮直接从产生式中取终结符，以后各轮把它们传递下去。</translation>
    </message>
    <message>
      <source>The sets that a worksheet asks for, of nullable, first, follow and select.</source>
      <translation>练习题要求的集合，可从 nullable、first、follow、select 中选。</translation>
    </message>
    <message>
      <source>The shortest sentences are: %1</source>
      <translation>最短的句子有：%1</translation>
    </message>
    <message>
      <source>The shortest viable prefix that leads to it is %1.</source>
      <translation>到达该状态的最短活前缀是 %1。</translation>
    </message>
    <message>
      <source>The stack and the input are both at the end marker: the parser accepts the program.</source>
      <translation>栈顶和输入都只剩结束符：分析成功，接受该程序。</translation>
    </message>
    <message>
      <source>The stack and the input are both at the end marker: the parser accepts the sentence.</source>
      <translation>栈顶和输入都只剩结束符：分析成功，接受该句子。</translation>
    </message>
    <message>
      <source>The start condition or mode “%1” is not declared.</source>
      <translation>起始状态（或 mode）“%1”没有声明。</translation>
    </message>
    <message>
      <source>The start item has only the end marker as its lookahead.</source>
      <translation>初始项目的向前看符号只有结束符。</translation>
    </message>
    <message>
      <source>The start item has the end marker %1 as its lookahead.</source>
      <translation>初始项目的向前看符号是结束符 %1。</translation>
    </message>
    <message>
      <source>The start symbol %1 derives no sentence, so there is nothing to transform. Give it a rule that ends the recursion.</source>
      <translation>开始符号 %1 推不出任何句子，无法变换。请给它加一条能结束递归的产生式。</translation>
    </message>
    <message>
      <source>The start symbol %1 derives no string of terminals, so the grammar has no sentence.</source>
      <translation>开始符号 %1 推不出任何终结符串，因该文法没有句子。</translation>
    </message>
    <message>
      <source>The start symbol alone is a sentential form with no phrases.</source>
      <translation>开始符号本身是句型，它没有短语。</translation>
    </message>
    <message>
      <source>The start symbol alone makes no exercise. Give a form that it derives.</source>
      <translation>只有开始符号不能构成练习，请给出由它推出的句型。</translation>
    </message>
    <message>
      <source>The start symbol of your grammar is not nullable.</source>
      <translation>你的文法的开始符号推不出空串。</translation>
    </message>
    <message>
      <source>The start symbol “%1” has no rule.</source>
      <translation>开始符号“%1”没有产生式。</translation>
    </message>
    <message>
      <source>The start symbol.</source>
      <translation>开始符号。</translation>
    </message>
    <message>
      <source>The start symbol:</source>
      <translation>开始符号：</translation>
    </message>
    <message>
      <source>The state budget of an automaton (default %1).</source>
      <translation>自动机的状态数上限（默认为 %1）。</translation>
    </message>
    <message>
      <source>The states %1 have the same items but for their lookaheads, so LALR(1) merges them.</source>
      <translation>状态 %1 除向前看符号外项目完全相同，是同心集，LALR(1) 要把它们合并。</translation>
    </message>
    <message>
      <source>The states are numbered from 0 to %1; “%2” is not one.</source>
      <translation>状态的编号为 0 到 %1，“%2”不在其中。</translation>
    </message>
    <message>
      <source>The step of the parse to show, from 1.</source>
      <translation>显示分析的第几步，从 1 起。</translation>
    </message>
    <message>
      <source>The steps' stacks hold more than %1 symbols in all. Leave out --json, and long stacks are cut short.</source>
      <translation>各步的栈中共有超过 %1 个符号。去掉 --json，过长的栈就会截短显示。</translation>
    </message>
    <message>
      <source>The steps' stacks hold more than %1 symbols in all. Use --quiet, which prints no steps.</source>
      <translation>各步的栈中共有超过 %1 个符号。请使用 --quiet，它不输出分析步骤。</translation>
    </message>
    <message>
      <source>The string is accepted, but it is not in the language: operator precedence does not tell nonterminals apart.</source>
      <translation>该输入串被接受，但它不是此文法的句子：算符优先分析不区分非终结符。</translation>
    </message>
    <message>
      <source>The string is accepted. It is too long to check whether it is in the language.</source>
      <translation>接受该输入串。它太长，无法检验是否确为此文法的句子。</translation>
    </message>
    <message>
      <source>The strings of ( and ) in which each bracket has its mate, the empty one included.</source>
      <translation>由 ( 和 ) 组成的、括号正确配对的符号串，包括空串。</translation>
    </message>
    <message>
      <source>The strings of a's and b's that read the same in both directions, the empty one included.</source>
      <translation>由 a 和 b 组成的、正读反读都相同的符号串，包括空串。</translation>
    </message>
    <message>
      <source>The strings with as many a's as b's, in any order, the empty one included.</source>
      <translation>a 与 b 个数相等、次序任意的符号串，包括空串。</translation>
    </message>
    <message>
      <source>The table has no such column, or has it only once.</source>
      <translation>表中没有这一列，或者这一列重复了。</translation>
    </message>
    <message>
      <source>The table starts empty. A cell that is still empty at the end stands for a syntax error.</source>
      <translation>开始时分析表是空的。填完后仍然空白的单元格表示出错。</translation>
    </message>
    <message>
      <source>The table starts empty. A row is the terminal on the left, and a column the one on the right.</source>
      <translation>优先关系表初始为空。行是左边的终结符，列是右边的终结符。</translation>
    </message>
    <message>
      <source>The table that you built</source>
      <translation>你构造的是哪种分析表</translation>
    </message>
    <message>
      <source>The task is damaged.</source>
      <translation>题目文件已损坏。</translation>
    </message>
    <message>
      <source>The task was made by a newer version of Parsewalk.</source>
      <translation>该题目由更新版本的 Parsewalk 生成。</translation>
    </message>
    <message>
      <source>The terminals are right. Can this nonterminal also derive the empty string?</source>
      <translation>终结符都对了。再想一想：这个非终结符能不能推出空串？</translation>
    </message>
    <message>
      <source>The text has errors. These are the results of its last good version.</source>
      <translation>文法有错误。下面显示的是上一次没有错误时的结果。</translation>
    </message>
    <message>
      <source>The text is not a grammar yet. The list under it says why.</source>
      <translation>输入的内容还不是有效的文法，原因见编辑器下方的列表。</translation>
    </message>
    <message>
      <source>The top of the stack and the next token call for another action.</source>
      <translation>根据栈顶和当前输入符号，应当执行别的动作。</translation>
    </message>
    <message>
      <source>The trace stops before the parser does.</source>
      <translation>分析还没有结束，分析过程就中断了。</translation>
    </message>
    <message>
      <source>The transformation to export, as named by the transform command (default ll1).</source>
      <translation>要导出的变换，名称同 transform 命令（默认为 ll1）。</translation>
    </message>
    <message>
      <source>The transformed grammar would have more than the limit of %1 symbols. Try another order, or a smaller grammar.</source>
      <translation>变换后的文法将超出 %1 个符号的上限。请换一种顺序，或换用较小的文法。</translation>
    </message>
    <message>
      <source>The tree grows here from its leaves, as tokens are shifted.</source>
      <translation>随着移进和归约，语法树将从叶结点开始，自底向上构造出来。</translation>
    </message>
    <message>
      <source>The tree is complete, but the input goes on with %1.</source>
      <translation>语法树已经完整，但输入串后面还有 %1。</translation>
    </message>
    <message>
      <source>The trees and derivations would take more than the limit of %1 symbols. Ask for fewer with --trees; --trees 0 only counts them.</source>
      <translation>语法树和推导将超过 %1 个符号的上限。请用 --trees 减少棵数；--trees 0 只计数。</translation>
    </message>
    <message>
      <source>The try that is given up:</source>
      <translation>被放弃的试探：</translation>
    </message>
    <message>
      <source>The two parsers compared</source>
      <translation>两种分析程序对比</translation>
    </message>
    <message>
      <source>The value is the number of &gt; on the longest path from it:</source>
      <translation>函数值就是从它出发的最长路径上 &gt; 的个数：</translation>
    </message>
    <message>
      <source>The way on the Derive page: %1.</source>
      <translation>“推导”页上使用的方法：%1。</translation>
    </message>
    <message>
      <source>The way to parse</source>
      <translation>分析方式</translation>
    </message>
    <message>
      <source>The weakest LR method with no conflict is %1.</source>
      <translation>能消除全部冲突的 LR 方法中，最简单的是 %1。</translation>
    </message>
    <message>
      <source>The work takes more than the limit of %1 steps. Try a shorter sentence or a smaller grammar.</source>
      <translation>计算超出了 %1 步的上限。请换用较短的输入串或较小的文法。</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <source>There are %1 steps, and at most %2 slides can be made. Export the table instead.</source>
      <translation>共有 %1 步，而幻灯片最多 %2 张。请改为导出表格。</translation>
    </message>
    <message>
      <source>There are no arrows, so the first word of each line is its left side.</source>
      <translation>文中没有箭头，因此将每行的第一个词作为左部。</translation>
    </message>
    <message>
      <source>There are no more items.</source>
      <translation>没有更多项目了。</translation>
    </message>
    <message>
      <source>There are no more: no other node meets the definition.</source>
      <translation>没有了：其余结点都不符合定义。</translation>
    </message>
    <message>
      <source>There are no precedence functions, since they would need %1.</source>
      <translation>不存在优先函数，否则将有 %1。</translation>
    </message>
    <message>
      <source>There are no rules. Write one a line, such as S -&gt; a S | b.</source>
      <translation>没有产生式。请每行写一条，如 S -&gt; a S | b。</translation>
    </message>
    <message>
      <source>There are no steps to make slides of.</source>
      <translation>没有可制成幻灯片的步骤。</translation>
    </message>
    <message>
      <source>There are several start symbols. “%1” was taken; you can choose another: %2.</source>
      <translation>声明了多个开始符号，已采用“%1”；也可以改选：%2。</translation>
    </message>
    <message>
      <source>There are too many answers to offer for a click, so type yours.</source>
      <translation>可选的答案太多，无法逐一列出，请直接输入。</translation>
    </message>
    <message>
      <source>There is no %1 in %2 to rewrite.</source>
      <translation>%2 中没有可替换的 %1。</translation>
    </message>
    <message>
      <source>There is no command “%1”.</source>
      <translation>没有“%1”这个命令。</translation>
    </message>
    <message>
      <source>There is no such exercise: every %1 grammar is %2.</source>
      <translation>不存在这样的练习：%1 文法都是 %2 文法。</translation>
    </message>
    <message>
      <source>There is no such file or folder.</source>
      <translation>没有这个文件或文件夹。</translation>
    </message>
    <message>
      <source>There is no such state or symbol.</source>
      <translation>没有这样的状态或符号。</translation>
    </message>
    <message>
      <source>There is no tree %1: the last is tree %2.</source>
      <translation>没有第 %1 棵语法树：一共只有 %2 棵。</translation>
    </message>
    <message>
      <source>There is nothing here to export.</source>
      <translation>这里没有可导出的内容。</translation>
    </message>
    <message>
      <source>There is only one. %1</source>
      <translation>只有一个。%1</translation>
    </message>
    <message>
      <source>These are LR(0) items, which have no lookaheads.</source>
      <translation>这些是 LR(0) 项目，没有向前看符号。</translation>
    </message>
    <message>
      <source>These are the first %1 of %2 steps; --steps lists more.</source>
      <translation>共 %2 步，以上是前 %1 步；用 --steps 可以列出更多。</translation>
    </message>
    <message>
      <source>These can be the first terminal of a form that %1 derives. One nonterminal may stand before it.</source>
      <translation>这些符号可以是 %1 推出的符号串中的第一个终结符，它前面可以有一个非终结符。</translation>
    </message>
    <message>
      <source>These can be the last terminal of a form that %1 derives. One nonterminal may stand after it.</source>
      <translation>这些符号可以是 %1 推出的符号串中的最后一个终结符，它后面可以有一个非终结符。</translation>
    </message>
    <message>
      <source>These columns are missing: %1</source>
      <translation>缺少这些列：%1</translation>
    </message>
    <message>
      <source>These dots were read as they stand. If they stand for more alternatives, write those out.</source>
      <translation>省略号已按普通符号处理。如果它代表更多的候选式，请逐一写出。</translation>
    </message>
    <message>
      <source>These sets are disjoint, so the next token decides the action.</source>
      <translation>这些集合互不相交，根据当前输入符号就能确定动作。</translation>
    </message>
    <message>
      <source>These sets hold terminals, never a nonterminal.</source>
      <translation>这些集合只含终结符，不含非终结符。</translation>
    </message>
    <message>
      <source>These slides are too large to make. Export the table instead.</source>
      <translation>幻灯片太大，无法生成。请改为导出表格。</translation>
    </message>
    <message>
      <source>This %1 is never closed.</source>
      <translation>这个 %1 没有闭合。</translation>
    </message>
    <message>
      <source>This ANTLR grammar has only lexer rules. Open the parser grammar that goes with it.</source>
      <translation>这个 ANTLR 文法只有词法规则。请打开与它配套的语法文件（parser grammar）。</translation>
    </message>
    <message>
      <source>This JFLAP file has no productions.</source>
      <translation>此 JFLAP 文件中没有产生式。</translation>
    </message>
    <message>
      <source>This JFLAP file holds an automaton or the like (type “%1”), not a grammar.</source>
      <translation>此 JFLAP 文件保存的是自动机等内容（类型“%1”），不是文法。</translation>
    </message>
    <message>
      <source>This XML file is not a JFLAP file.</source>
      <translation>此 XML 文件不是 JFLAP 文件。</translation>
    </message>
    <message>
      <source>This automaton has %1 states, and one of at most %2 can be watched being built. Try a smaller grammar.</source>
      <translation>自动机有 %1 个状态，而演示构造过程最多支持 %2 个。请换一个较小的文法。</translation>
    </message>
    <message>
      <source>This cannot be undone. A file that it was read from stays as it is.</source>
      <translation>此操作无法撤销。磁盘上的原文件不受影响。</translation>
    </message>
    <message>
      <source>This cell has a conflict. Take:</source>
      <translation>这个单元格有冲突，请选择：</translation>
    </message>
    <message>
      <source>This command needs --%1, with one of: %2.</source>
      <translation>此命令需要 --%1，可取：%2。</translation>
    </message>
    <message>
      <source>This command needs --%1.</source>
      <translation>此命令需要 --%1。</translation>
    </message>
    <message>
      <source>This could not be read as an action.</source>
      <translation>无法识别这个分析动作。</translation>
    </message>
    <message>
      <source>This could not be read as an item. Write a production with a dot, such as A → a . B.</source>
      <translation>无法识别这个项目。请写成带圆点的产生式，如 A → a . B。</translation>
    </message>
    <message>
      <source>This could not be read. Check it against the grammar's symbols and productions.</source>
      <translation>无法识别。请对照文法的符号和产生式检查。</translation>
    </message>
    <message>
      <source>This does not look like a grammar. Write one rule a line, such as S -&gt; a S | b.</source>
      <translation>这看起来不像文法。请每行写一条产生式，如 S -&gt; a S | b。</translation>
    </message>
    <message>
      <source>This exercise was saved by a newer version of Parsewalk.</source>
      <translation>这个练习是用较新版本的 Parsewalk 保存的。</translation>
    </message>
    <message>
      <source>This export takes --input, not --source.</source>
      <translation>这种导出使用 --input，不使用 --source。</translation>
    </message>
    <message>
      <source>This file is in format %1, from a newer Parsewalk. Some of its settings may not apply.</source>
      <translation>文件的格式版本为 %1，是用较新版本的 Parsewalk 保存的，其中某些设置可能不起作用。</translation>
    </message>
    <message>
      <source>This form has two trees. To prove the grammar ambiguous, find a sentence that has two.</source>
      <translation>该句型有两棵语法树。要证明文法是二义的，还需找出有两棵语法树的句子。</translation>
    </message>
    <message>
      <source>This grammar is not LL(1), so it is rewritten first.</source>
      <translation>该文法不是 LL(1) 文法，先对它进行改写。</translation>
    </message>
    <message>
      <source>This is a right-sentential form: a rightmost derivation reaches it.</source>
      <translation>该符号串是规范句型：它可以由最右推导得到。</translation>
    </message>
    <message>
      <source>This is a sentence of the grammar, and so a right-sentential form.</source>
      <translation>该符号串是此文法的句子，因而也是规范句型。</translation>
    </message>
    <message>
      <source>This is a sentential form, but no right-sentential form: no rightmost derivation reaches it.</source>
      <translation>该符号串是句型，但不是规范句型：它不能由最右推导得到。</translation>
    </message>
    <message>
      <source>This is an operator grammar, but no operator-precedence grammar. Cells in conflict: %1</source>
      <translation>该文法是算符文法，但不是算符优先文法。有冲突的单元格：%1 个</translation>
    </message>
    <message>
      <source>This is an operator-precedence grammar.</source>
      <translation>该文法是算符优先文法。</translation>
    </message>
    <message>
      <source>This is binary data, not text.</source>
      <translation>这是二进制数据，不是文本。</translation>
    </message>
    <message>
      <source>This is left out for its size (rows: %1). Export it by itself.</source>
      <translation>因篇幅过大（%1 行）而略去。请单独导出。</translation>
    </message>
    <message>
      <source>This is left out for its size (states: %1). Export it by itself.</source>
      <translation>因篇幅过大（%1 个状态）而略去。请单独导出。</translation>
    </message>
    <message>
      <source>This is neither a Lex file with rules after %% nor an ANTLR grammar with lexer rules.</source>
      <translation>这既不是在 %% 之后写有规则的 Lex 文件，也不是含词法规则的 ANTLR 文法。</translation>
    </message>
    <message>
      <source>This is neither a rule of the grammar nor a string of its symbols.</source>
      <translation>这既不是该文法的产生式，也不是由其符号组成的符号串。</translation>
    </message>
    <message>
      <source>This is no operator grammar.</source>
      <translation>该文法不是算符文法。</translation>
    </message>
    <message>
      <source>This is no run of neighbouring symbols of the form. Give them in order, and equal ones with their numbers. Put commas between several phrases.</source>
      <translation>这不是句型中连续的一段。请按顺序书写，相同的符号用下标区分，多个短语之间用逗号隔开。</translation>
    </message>
    <message>
      <source>This is no sentential form of the grammar.</source>
      <translation>该符号串不是此文法的句型。</translation>
    </message>
    <message>
      <source>This is not a text file. Save the text as plain text, in UTF-8.</source>
      <translation>这不是文本文件。请将内容保存为 UTF-8 纯文本。</translation>
    </message>
    <message>
      <source>This is not how the parser starts on this sentence.</source>
      <translation>这不是分析该句子时的初始格局。</translation>
    </message>
    <message>
      <source>This is not what the step before leads to, which was: %1</source>
      <translation>这不是上一步动作的结果。上一步是：%1</translation>
    </message>
    <message>
      <source>This is the LALR(1) table: its states were merged. Its cells are marked as LALR(1); marks lost for merging: %1.</source>
      <translation>这是 LALR(1) 分析表，同心集被合并了。各表项按 LALR(1) 批改，误合并扣 %1 分。</translation>
    </message>
    <message>
      <source>This is the LR(1) table: its states were left unmerged. Its cells are marked as LR(1); marks lost for not merging: %1.</source>
      <translation>这是 LR(1) 分析表，同心集没有合并。各表项按 LR(1) 批改，未合并扣 %1 分。</translation>
    </message>
    <message>
      <source>This is the augmenting rule. An LR parser accepts instead of reducing by it.</source>
      <translation>这是拓广文法时加入的产生式。LR 分析到该用它归约时，就表示接受。</translation>
    </message>
    <message>
      <source>This is the set of the other end. FIRSTVT reads from the left, LASTVT from the right.</source>
      <translation>这是另一端的集合。FIRSTVT 从左端看，LASTVT 从右端看。</translation>
    </message>
    <message>
      <source>This is the wrong kind of action. Look at where the dots stand in this state.</source>
      <translation>动作类型不对。请看此状态中圆点的位置。</translation>
    </message>
    <message>
      <source>This is too large for a .%1 file. Export it as one of: %2.</source>
      <translation>内容太大，无法存为 .%1 文件。请导出为：%2。</translation>
    </message>
    <message>
      <source>This is too large to copy. Export it to a file instead.</source>
      <translation>内容太大，无法复制。请改为导出到文件。</translation>
    </message>
    <message>
      <source>This is too long to work by hand: it has more than %1 symbols.</source>
      <translation>句型超过 %1 个符号，不适合手工完成。</translation>
    </message>
    <message>
      <source>This is too much to build by hand: it has more than %1 states.</source>
      <translation>状态超过 %1 个，不适合手工构造。</translation>
    </message>
    <message>
      <source>This is too much to fill in by hand: it has more than %1 cells.</source>
      <translation>单元格超过 %1 个，不适合手工填写。</translation>
    </message>
    <message>
      <source>This is too much to work by hand: its tree has more than %1 nodes.</source>
      <translation>语法树超过 %1 个结点，不适合手工完成。</translation>
    </message>
    <message>
      <source>This line was read as a list of symbols.</source>
      <translation>此行被识别为符号列表。</translation>
    </message>
    <message>
      <source>This looks like %1, a notation that Parsewalk does not read. Write the rules in BNF, EBNF or Yacc, or choose a notation.</source>
      <translation>这看起来是 %1 记法，Parsewalk 不支持。请改用 BNF、EBNF 或 Yacc 书写，或手动指定记法。</translation>
    </message>
    <message>
      <source>This looks like the text of a program. A sentence is made of terminals.</source>
      <translation>这看起来是源程序。输入串应由终结符组成。</translation>
    </message>
    <message>
      <source>This needs an operator grammar, but %1</source>
      <translation>这要求文法是算符文法，但 %1</translation>
    </message>
    <message>
      <source>This pattern cannot be read at “%2”: %1.</source>
      <translation>这个模式在“%2”处有误：%1。</translation>
    </message>
    <message>
      <source>This reading fits the text about as well. Click to take it.</source>
      <translation>也可以这样识别，单击即可改用。</translation>
    </message>
    <message>
      <source>This result depends on the precedence declarations. Cells that they settle: %1</source>
      <translation>这个结论依赖于优先级声明：有 %1 个单元格的冲突是靠它解决的。</translation>
    </message>
    <message>
      <source>This row is one too many, or its name could not be read.</source>
      <translation>此行多余，或行名无法识别。</translation>
    </message>
    <message>
      <source>This rule has no left side. Put a nonterminal and an arrow before it.</source>
      <translation>此产生式没有左部。请在前面写上非终结符和箭头。</translation>
    </message>
    <message>
      <source>This rule's code reads on by itself. It was taken to read up to %1.</source>
      <translation>这条规则的代码自行读取后续输入，按一直读到 %1 为止处理。</translation>
    </message>
    <message>
      <source>This text may be misread: as it was read, %1 derives no sentence at all.</source>
      <translation>文法可能识别有误：按目前的识别结果，%1 推不出任何句子。</translation>
    </message>
    <message>
      <source>This text may be misread: as it was read, %1 of its %2 nonterminals are useless.</source>
      <translation>文法可能识别有误：按目前的识别结果，%2 个非终结符中有 %1 个是无用符号。</translation>
    </message>
    <message>
      <source>This text may be misread: it has terminals that look like something else, such as %1.</source>
      <translation>文法可能识别有误：有些符号被当作终结符，但看起来不像，如 %1。</translation>
    </message>
    <message>
      <source>This try expected it:</source>
      <translation>它来自这次试探：</translation>
    </message>
    <message>
      <source>This was read as an EBNF operator. If it is a terminal, put it in quotes or choose the plain notation.</source>
      <translation>此处被识别为 EBNF 运算符。若是终结符，请加引号或选择普通记法。</translation>
    </message>
    <message>
      <source>This “%1” was read as part of the right side. If it starts another rule, give that rule its own line.</source>
      <translation>已把这个“%1”识别为右部的一部分。如果这里是另一条产生式，请另起一行。</translation>
    </message>
    <message>
      <source>Tick the questions. They follow the method that is selected.</source>
      <translation>勾选要出的题目，题目随当前选中的分析方法而定。</translation>
    </message>
    <message>
      <source>To \input this file, put into the preamble:</source>
      <translation>用 \input 引入本文件时，请在导言区加上：</translation>
    </message>
    <message>
      <source>To reduce, %1</source>
      <translation>若要归约：%1</translation>
    </message>
    <message>
      <source>To shift, %1</source>
      <translation>若要移进：%1</translation>
    </message>
    <message>
      <source>Token %1: %2 is no terminal of the grammar; expected %3</source>
      <translation>第 %1 个符号：%2 不是文法的终结符；应为 %3</translation>
    </message>
    <message>
      <source>Token %1: found %2 but expected %3</source>
      <translation>第 %1 个符号：遇到 %2，应为 %3</translation>
    </message>
    <message>
      <source>Tokens</source>
      <translation>单词序列</translation>
    </message>
    <message>
      <source>Tokens as they are spelt</source>
      <translation>单词按终结符的拼写识别</translation>
    </message>
    <message>
      <source>Tokens by the grammar's patterns</source>
      <translation>单词按文法中的模式识别</translation>
    </message>
    <message>
      <source>Tokens from %1</source>
      <translation>单词由 %1 识别</translation>
    </message>
    <message>
      <source>Top-down parsing</source>
      <translation>自顶向下分析</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>变换</translation>
    </message>
    <message>
      <source>Transform by hand</source>
      <translation>手工变换</translation>
    </message>
    <message>
      <source>Transformation steps</source>
      <translation>变换步骤</translation>
    </message>
    <message>
      <source>Tree</source>
      <comment>before its number</comment>
      <translation>语法树</translation>
    </message>
    <message>
      <source>Tree %1</source>
      <translation>语法树 %1</translation>
    </message>
    <message>
      <source>Tree in normal form</source>
      <translation>范式的语法树</translation>
    </message>
    <message>
      <source>Try %1, the first rule of %2.</source>
      <translation>试探 %1，这是 %2 的第一个候选式。</translation>
    </message>
    <message>
      <source>Try %1, the last rule of %2.</source>
      <translation>试探 %1，这是 %2 的最后一个候选式。</translation>
    </message>
    <message>
      <source>Try %1, the next rule of %2.</source>
      <translation>试探 %1，这是 %2 的下一个候选式。</translation>
    </message>
    <message>
      <source>Try %1, the only rule of %2.</source>
      <translation>试探 %1，这是 %2 唯一的候选式。</translation>
    </message>
    <message>
      <source>Try Again</source>
      <translation>重试</translation>
    </message>
    <message>
      <source>Trying and going back</source>
      <translation>试探与回溯</translation>
    </message>
    <message>
      <source>Two rows of numbers stand for the table: f(a) compares with g(b) as a relates to b. Only the empty cells are lost.</source>
      <translation>两行数就能代替整张表：f(a) 与 g(b) 的大小关系就是 a 与 b 的优先关系。丢失的只是空白单元格的信息。</translation>
    </message>
    <message>
      <source>Two rules of %1 have SELECT sets that overlap.</source>
      <translation>%1 有两条产生式的 SELECT 集相交。</translation>
    </message>
    <message>
      <source>Two rules of %1 start with the same symbol.</source>
      <translation>%1 有两个候选式以相同的符号开头。</translation>
    </message>
    <message>
      <source>Two rules start with the same symbols, so LL(1) cannot choose between them. Left factoring delays the choice.</source>
      <translation>两个候选式有左公因子，LL(1) 分析无法确定选哪一个。提取左公因子可以推迟选择。</translation>
    </message>
    <message>
      <source>Two states are the same only if their kernels have exactly the same items.</source>
      <translation>核心项目完全相同，才是同一个状态。</translation>
    </message>
    <message>
      <source>Two trees</source>
      <translation>两棵语法树</translation>
    </message>
    <message>
      <source>Type &lt;, = or &gt; into a cell and press Enter, or leave it blank. If your course leaves out the end marker, press Mark the Blanks when you are done.</source>
      <translation>在单元格中输入 &lt;、= 或 &gt; 并按 Enter，没有关系则留空。如果课程不考虑结束符，填完后按“批改未填的格”。</translation>
    </message>
    <message>
      <source>Type a grammar, then press Ctrl+Enter to check it. The first rule gives the start symbol; ε may be typed as eps.</source>
      <translation>输入文法，按 Ctrl+Enter 检查。第一个产生式的左部是开始符号；ε 可写成 eps。</translation>
    </message>
    <message>
      <source>Type a sentence above and press Enter to keep it here.</source>
      <translation>在上方填写输入串，按 Enter 即可存到这里。</translation>
    </message>
    <message>
      <source>Type into a cell and press Enter. A set may be written as {a, b} or a b, and ε as eps.</source>
      <translation>在单元格中输入后按 Enter。集合可写作 {a, b} 或 a b，ε 可写作 eps。</translation>
    </message>
    <message>
      <source>Type into a cell and press Enter. A set may be written as {a, b} or a b.</source>
      <translation>在单元格中输入后按 Enter。集合可写成 {a, b} 或 a b。</translation>
    </message>
    <message>
      <source>Type into a cell and press Enter. Leave a cell without an entry blank; in a conflict, give all its entries.</source>
      <translation>在单元格中输入后按 Enter。没有表项的单元格请留空；有冲突时请写出全部表项。</translation>
    </message>
    <message>
      <source>Type or paste a grammar on the left, such as  S → a S b | ε</source>
      <translation>请在左侧输入或粘贴文法，如  S → a S b | ε</translation>
    </message>
    <message>
      <source>Type or paste a program here, or drop its file.</source>
      <translation>在此输入或粘贴源程序，也可以把文件拖到这里。</translation>
    </message>
    <message>
      <source>Unambiguous but not LR(1)</source>
      <translation>无二义性但不是 LR(1)</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <source>Undone here: tries, %1; matches, %2.</source>
      <translation>本次撤销了 %1 次试探和 %2 次匹配。</translation>
    </message>
    <message>
      <source>Unexpected argument “%1”.</source>
      <translation>多余的参数“%1”。</translation>
    </message>
    <message>
      <source>Unexpected argument “%1”. A sentence goes after --input, in quotes.</source>
      <translation>多余的参数“%1”。句子应加上引号，写在 --input 之后。</translation>
    </message>
    <message>
      <source>Unfold</source>
      <translation>展开</translation>
    </message>
    <message>
      <source>Unfold All Below</source>
      <translation>展开整棵子树</translation>
    </message>
    <message>
      <source>Unreadable: %1</source>
      <translation>无法读取：%1</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>Usage: parsewalk-cli %1 [options]</source>
      <translation>用法：parsewalk-cli %1 [选项]</translation>
    </message>
    <message>
      <source>Use %1</source>
      <translation>改用 %1</translation>
    </message>
    <message>
      <source>Use these rules, which are in normal form.</source>
      <translation>请使用下面已化为范式的产生式。</translation>
    </message>
    <message>
      <source>Usual patterns assumed for %1</source>
      <translation>%1 采用默认模式</translation>
    </message>
    <message>
      <source>Variants with Keys…</source>
      <translation>生成多套及答案…</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>判定结果</translation>
    </message>
    <message>
      <source>Watch It Being Built</source>
      <translation>演示构造过程</translation>
    </message>
    <message>
      <source>Watch States Merge</source>
      <translation>演示同心集合并</translation>
    </message>
    <message>
      <source>What / is between symbols: auto, bar or terminal.</source>
      <translation>符号之间的 / 表示什么：auto、bar 或 terminal。</translation>
    </message>
    <message>
      <source>What a reduction pushes: left-side, or N.</source>
      <translation>归约后入栈的符号：left-side（产生式左部）或 N。</translation>
    </message>
    <message>
      <source>What a state of the automaton shows: items, kernels or numbers.</source>
      <translation>自动机各状态显示的内容：items、kernels 或 numbers。</translation>
    </message>
    <message>
      <source>What applies</source>
      <translation>可用的变换</translation>
    </message>
    <message>
      <source>What comes of it:</source>
      <translation>随后：</translation>
    </message>
    <message>
      <source>What does the parser do once the augmenting rule is complete?</source>
      <translation>这个状态含有接受项目，分析器该做什么？</translation>
    </message>
    <message>
      <source>What stands for ε.</source>
      <translation>表示 ε 的写法。</translation>
    </message>
    <message>
      <source>What stands for ε:</source>
      <translation>表示 ε 的写法：</translation>
    </message>
    <message>
      <source>What the files hold.</source>
      <translation>文件中填写的是什么。</translation>
    </message>
    <message>
      <source>What they ask for, of %1 (default table).</source>
      <translation>练习题的内容，可选 %1（默认为 table）。</translation>
    </message>
    <message>
      <source>What this rule gives depends on its “%1”, which is read but not run. If its tokens come out wrong, a %pattern in the grammar can stand in for it.</source>
      <translation>这条规则返回什么取决于其中的“%1”，而这段代码只经过解读，并未执行。如果识别出的单词不对，可以在文法中写 %pattern 代替它。</translation>
    </message>
    <message>
      <source>What to export: %1.</source>
      <translation>导出的内容：%1。</translation>
    </message>
    <message>
      <source>When a symbol is nullable, FIRST also takes in what comes after it. FOLLOW tells the parser when to use an ε-rule.</source>
      <translation>求 FIRST 集时，遇到可空符号还要继续往后看。何时选用 ε 产生式，则由 FOLLOW 集决定。</translation>
    </message>
    <message>
      <source>Where a nonterminal stands at that end of a right side, all of its own set counts too.</source>
      <translation>右部的这一端是非终结符时，它的集合要全部并入。</translation>
    </message>
    <message>
      <source>Where a nonterminal stands at that end of a right side, the terminal next to it counts too.</source>
      <translation>右部的这一端是非终结符时，紧挨着它的终结符也要算上。</translation>
    </message>
    <message>
      <source>Where it stops being a form</source>
      <translation>出错的位置</translation>
    </message>
    <message>
      <source>Which arrows of a line make a rule: auto, first, every or none.</source>
      <translation>一行中哪些箭头构成产生式：auto、first、every 或 none。</translation>
    </message>
    <message>
      <source>Which blocks of rules count: auto, all or first.</source>
      <translation>读入哪几段产生式：auto、all 或 first。</translation>
    </message>
    <message>
      <source>Which of a state's transitions are numbered first: book, terminals or nonterminals.</source>
      <translation>给状态编号时先走哪些转移：book（按项目的顺序）、terminals（终结符）或 nonterminals（非终结符）。</translation>
    </message>
    <message>
      <source>Which of this row's rules have the terminal in their SELECT set?</source>
      <translation>这一行的非终结符有哪些产生式？其中哪些的 SELECT 集含有该终结符？</translation>
    </message>
    <message>
      <source>Which states merge</source>
      <translation>状态合并表</translation>
    </message>
    <message>
      <source>Whichever entry is kept, some sentence is rejected, so precedence cannot help. The parser needs more lookahead here, or rules that let it decide later.</source>
      <translation>无论保留哪个表项，都有句子会被拒绝，所以不能靠优先级解决。这里需要向前看更多的符号，或者改写产生式，推迟作出选择。</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>原因</translation>
    </message>
    <message>
      <source>With %1: %2</source>
      <translation>选 %1：%2</translation>
    </message>
    <message>
      <source>With recovery on, the error rule skips to the next semicolon, so one parse finds several mistakes.</source>
      <translation>开启错误恢复后，分析器按出错产生式跳到下一个分号继续分析，一遍就能发现多个错误。</translation>
    </message>
    <message>
      <source>Without %1 the parser would reject the sentence %2</source>
      <translation>若去掉 %1，分析器将拒绝句子 %2</translation>
    </message>
    <message>
      <source>Without its precedence declarations, the grammar is not %1.</source>
      <translation>若没有优先级声明，该文法不是 %1 文法。</translation>
    </message>
    <message>
      <source>Word document</source>
      <translation>Word 文档</translation>
    </message>
    <message>
      <source>Work it by hand, and have each answer marked</source>
      <translation>动手做题，每一步都即时批改</translation>
    </message>
    <message>
      <source>Work out operator precedence, and parse by it.</source>
      <translation>求算符优先关系，并据此分析输入串。</translation>
    </message>
    <message>
      <source>Work undone: tries, %1 of %2; matches, %3 of %4.</source>
      <translation>%2 次试探中撤销了 %1 次，%4 次匹配中撤销了 %3 次。</translation>
    </message>
    <message>
      <source>Worked solution: %1</source>
      <translation>完整解答：%1</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>正在计算…</translation>
    </message>
    <message>
      <source>Worksheet</source>
      <translation>练习题</translation>
    </message>
    <message>
      <source>Worksheet: %1</source>
      <translation>练习题：%1</translation>
    </message>
    <message>
      <source>Worksheet…</source>
      <translation>练习题…</translation>
    </message>
    <message>
      <source>Write These into the Grammar</source>
      <translation>把这些模式写入文法</translation>
    </message>
    <message>
      <source>Write a grammar</source>
      <translation>构造文法</translation>
    </message>
    <message>
      <source>Write a grammar for this language.</source>
      <translation>构造产生该语言的文法。</translation>
    </message>
    <message>
      <source>Write a page for each student into this folder.</source>
      <translation>在此文件夹中为每位学生写出一份反馈页。</translation>
    </message>
    <message>
      <source>Write a recursive-descent parser for an LL(1) grammar.</source>
      <translation>为 LL(1) 文法生成递归下降分析程序。</translation>
    </message>
    <message>
      <source>Write a table, a drawing or a whole report to a file.</source>
      <translation>将表格、图形或完整报告写入文件。</translation>
    </message>
    <message>
      <source>Write in each cell the production that the parser expands by. In a conflict, write every production.</source>
      <translation>在表中填入推导时应选用的产生式。若有冲突，请写出全部产生式。</translation>
    </message>
    <message>
      <source>Write the gradebook, as .xlsx or .csv.</source>
      <translation>写出成绩册，格式为 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <source>Write worksheets: quiz.pdf gives quiz-1.pdf, quiz-1-key.pdf, quiz-1.pwg and so on.</source>
      <translation>生成练习题：给出 quiz.pdf，则得到 quiz-1.pdf、quiz-1-key.pdf、quiz-1.pwg 等文件。</translation>
    </message>
    <message>
      <source>Write ⋖, ≐ or ⋗ between the row's terminal, on the left, and the column's. In a conflict, write every relation.</source>
      <translation>行中的终结符在左，列中的终结符在右，填入 ⋖、≐ 或 ⋗。若有冲突，写出全部关系。</translation>
    </message>
    <message>
      <source>Wrong answers: %1. Answers shown: %2.</source>
      <translation>答错 %1 次，查看答案 %2 次。</translation>
    </message>
    <message>
      <source>Yacc grammar</source>
      <translation>Yacc 文法</translation>
    </message>
    <message>
      <source>You have derived %1.</source>
      <translation>你已推导出 %1。</translation>
    </message>
    <message>
      <source>You have named all the phrases of %1.</source>
      <translation>你已找出 %1 的各类短语。</translation>
    </message>
    <message>
      <source>You have named that already.</source>
      <translation>这个已经找过了。</translation>
    </message>
    <message>
      <source>Your answer</source>
      <translation>你的答案</translation>
    </message>
    <message>
      <source>Your grammar</source>
      <translation>你的文法</translation>
    </message>
    <message>
      <source>Your grammar derives %1, which the original does not.</source>
      <translation>你的文法能推出 %1，原文法却推不出。</translation>
    </message>
    <message>
      <source>Your grammar does not derive %1, which the original does.</source>
      <translation>原文法能推出 %1，你的文法却推不出。</translation>
    </message>
    <message>
      <source>Your grammar has no terminal %1.</source>
      <translation>你的文法中没有终结符 %1。</translation>
    </message>
    <message>
      <source>Your grammar meets the goal.</source>
      <translation>你的文法符合要求。</translation>
    </message>
    <message>
      <source>Your work will not survive a restart. %1</source>
      <translation>重新启动后，你的作答将丢失。%1</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>a [ is never closed</source>
      <translation>[ 没有闭合</translation>
    </message>
    <message>
      <source>a definition cannot contain itself</source>
      <translation>定义不能引用自身</translation>
    </message>
    <message>
      <source>a move to a state that is missing</source>
      <translation>转到一个答案中缺少的状态</translation>
    </message>
    <message>
      <source>a quotation is never closed</source>
      <translation>引号没有闭合</translation>
    </message>
    <message>
      <source>a repetition needs one thing before it, and a count of at most 1000</source>
      <translation>重复符号前要有被重复的内容，次数不能超过 1000</translation>
    </message>
    <message>
      <source>a rule</source>
      <translation>产生式</translation>
    </message>
    <message>
      <source>a rule at every arrow</source>
      <translation>每个箭头一条产生式</translation>
    </message>
    <message>
      <source>accept</source>
      <translation>接受</translation>
    </message>
    <message>
      <source>accepted</source>
      <translation>已接受</translation>
    </message>
    <message>
      <source>action</source>
      <translation>动作</translation>
    </message>
    <message>
      <source>add the line %1</source>
      <translation>加一行 %1</translation>
    </message>
    <message>
      <source>add the line %1 above %2</source>
      <translation>在 %2 上面加一行 %1</translation>
    </message>
    <message>
      <source>add the line %1 below %2</source>
      <translation>在 %2 下面加一行 %1</translation>
    </message>
    <message>
      <source>all rules</source>
      <translation>全部产生式</translation>
    </message>
    <message>
      <source>already augmented</source>
      <translation>已是拓广文法</translation>
    </message>
    <message>
      <source>already read</source>
      <translation>已读入</translation>
    </message>
    <message>
      <source>always augmented</source>
      <translation>总是拓广</translation>
    </message>
    <message>
      <source>another state</source>
      <translation>别的状态</translation>
    </message>
    <message>
      <source>auto, or always to augment a grammar that is augmented already.</source>
      <translation>auto 或 always。always 表示即使已是拓广文法，也再拓广一次。</translation>
    </message>
    <message>
      <source>but not %1</source>
      <translation>但不是 %1</translation>
    </message>
    <message>
      <source>calls in progress: %1</source>
      <translation>未返回的调用：%1</translation>
    </message>
    <message>
      <source>cells: %1</source>
      <translation>单元格：%1</translation>
    </message>
    <message>
      <source>cells: %1, entries: %2</source>
      <translation>单元格：%1，表项：%2</translation>
    </message>
    <message>
      <source>change the line %1 to %2</source>
      <translation>把 %1 这一行改为 %2</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>已改变</translation>
    </message>
    <message>
      <source>characters and usual words</source>
      <translation>单字符及常用单词</translation>
    </message>
    <message>
      <source>children: %1</source>
      <translation>子结点：%1</translation>
    </message>
    <message>
      <source>closure</source>
      <translation>闭包</translation>
    </message>
    <message>
      <source>code</source>
      <translation>代码</translation>
    </message>
    <message>
      <source>column</source>
      <comment>of a token</comment>
      <translation>列</translation>
    </message>
    <message>
      <source>comments</source>
      <translation>注释</translation>
    </message>
    <message>
      <source>conflict</source>
      <translation>冲突</translation>
    </message>
    <message>
      <source>conflicts</source>
      <translation>冲突</translation>
    </message>
    <message>
      <source>continued</source>
      <translation>续</translation>
    </message>
    <message>
      <source>could stand there</source>
      <translation>此处可以是</translation>
    </message>
    <message>
      <source>current symbol</source>
      <translation>当前符号</translation>
    </message>
    <message>
      <source>depth</source>
      <translation>深度</translation>
    </message>
    <message>
      <source>en or zh_CN; by default the system's.</source>
      <translation>en 或 zh_CN；默认跟随系统。</translation>
    </message>
    <message>
      <source>end marker %1</source>
      <translation>结束符 %1</translation>
    </message>
    <message>
      <source>end, with errors</source>
      <translation>结束，有错误</translation>
    </message>
    <message>
      <source>error</source>
      <translation>出错</translation>
    </message>
    <message>
      <source>error: %1 is no terminal of the grammar</source>
      <translation>出错：%1 不是该文法的终结符</translation>
    </message>
    <message>
      <source>error: no relation between %1 and %2</source>
      <translation>出错：%1 与 %2 之间没有优先关系</translation>
    </message>
    <message>
      <source>error: no right side has the shape of %1</source>
      <translation>出错：没有形如 %1 的产生式右部</translation>
    </message>
    <message>
      <source>error: the sentence is empty</source>
      <translation>出错：输入串为空</translation>
    </message>
    <message>
      <source>error: unexpected %1</source>
      <translation>出错：不应出现 %1</translation>
    </message>
    <message>
      <source>expected</source>
      <translation>待匹配</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>失败</translation>
    </message>
    <message>
      <source>files</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>folded</source>
      <translation>已折叠</translation>
    </message>
    <message>
      <source>for</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>form</source>
      <translation>句型</translation>
    </message>
    <message>
      <source>function</source>
      <translation>函数</translation>
    </message>
    <message>
      <source>functions: %1, lines: %2</source>
      <translation>函数：%1，行数：%2</translation>
    </message>
    <message>
      <source>gains</source>
      <translation>加入</translation>
    </message>
    <message>
      <source>give up</source>
      <translation>放弃</translation>
    </message>
    <message>
      <source>goto(%1, %2) = %3, so %4 gets %5.</source>
      <translation>goto(%1, %2) = %3，所以在 %4 填入 %5。</translation>
    </message>
    <message>
      <source>goto(%1, %2) = %3. Moving the dot past %2 gives a set of items that we have not seen yet, so it starts a new state.</source>
      <translation>goto(%1, %2) = %3。把圆点移到 %2 之后，得到的项目集还没有出现过，所以新建一个状态。</translation>
    </message>
    <message>
      <source>goto(%1, %2) = %3. Moving the dot past %2 gives the items that %3 started with, so no new state is needed.</source>
      <translation>goto(%1, %2) = %3。把圆点移到 %2 之后，得到的正是 %3 的核心项目，所以不必新建状态。</translation>
    </message>
    <message>
      <source>gradebook</source>
      <translation>成绩册</translation>
    </message>
    <message>
      <source>greatest depth</source>
      <translation>最大深度</translation>
    </message>
    <message>
      <source>handle</source>
      <translation>句柄</translation>
    </message>
    <message>
      <source>handle on top</source>
      <translation>句柄在栈顶</translation>
    </message>
    <message>
      <source>id can start the optional Label and can also follow it. So on id, LL(1) cannot tell whether a Label is there.</source>
      <translation>id 既属于 FIRST(Label)，又属于 FOLLOW(Label)。遇到 id 时，LL(1) 分析无法确定该不该用 ε 产生式。</translation>
    </message>
    <message>
      <source>in the class</source>
      <translation>是否属于该类文法</translation>
    </message>
    <message>
      <source>input</source>
      <translation>输入串</translation>
    </message>
    <message>
      <source>insert %1</source>
      <translation>插入 %1</translation>
    </message>
    <message>
      <source>is %1 in it?</source>
      <translation>是否含有 %1？</translation>
    </message>
    <message>
      <source>it is finished</source>
      <translation>已结束</translation>
    </message>
    <message>
      <source>it is too large</source>
      <translation>模式过大</translation>
    </message>
    <message>
      <source>items</source>
      <translation>项目</translation>
    </message>
    <message>
      <source>its round brackets do not pair up</source>
      <translation>圆括号不配对</translation>
    </message>
    <message>
      <source>kernel</source>
      <translation>核</translation>
    </message>
    <message>
      <source>keys</source>
      <translation>按键</translation>
    </message>
    <message>
      <source>kind of phrase</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>left recursion</source>
      <translation>左递归</translation>
    </message>
    <message>
      <source>leftmost</source>
      <translation>最左推导</translation>
    </message>
    <message>
      <source>leftmost prime phrase</source>
      <translation>最左素短语</translation>
    </message>
    <message>
      <source>length</source>
      <translation>长度</translation>
    </message>
    <message>
      <source>lexer rules</source>
      <translation>词法规则</translation>
    </message>
    <message>
      <source>light, dark or contrast.</source>
      <translation>light、dark 或 contrast。</translation>
    </message>
    <message>
      <source>line</source>
      <translation>行</translation>
    </message>
    <message>
      <source>line</source>
      <comment>of a token</comment>
      <translation>行</translation>
    </message>
    <message>
      <source>line %1</source>
      <translation>第 %1 行</translation>
    </message>
    <message>
      <source>literal text</source>
      <translation>字面文本</translation>
    </message>
    <message>
      <source>long names</source>
      <translation>长名称</translation>
    </message>
    <message>
      <source>made of</source>
      <translation>来源</translation>
    </message>
    <message>
      <source>match</source>
      <translation>匹配</translation>
    </message>
    <message>
      <source>match %1</source>
      <translation>匹配 %1</translation>
    </message>
    <message>
      <source>matched</source>
      <translation>已匹配</translation>
    </message>
    <message>
      <source>measure</source>
      <translation>指标</translation>
    </message>
    <message>
      <source>merging states</source>
      <translation>合并同心集</translation>
    </message>
    <message>
      <source>method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>missing (%1 in the key)</source>
      <translation>缺少（对应参考答案中的 %1）</translation>
    </message>
    <message>
      <source>more lines</source>
      <translation>续行</translation>
    </message>
    <message>
      <source>ms</source>
      <translation>毫秒</translation>
    </message>
    <message>
      <source>new</source>
      <translation>新状态</translation>
    </message>
    <message>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <source>no arrows</source>
      <translation>没有箭头</translation>
    </message>
    <message>
      <source>no rule</source>
      <translation>没有产生式</translation>
    </message>
    <message>
      <source>no sign for ε</source>
      <translation>未出现 ε</translation>
    </message>
    <message>
      <source>no token</source>
      <translation>无法识别</translation>
    </message>
    <message>
      <source>nonterminal</source>
      <translation>非终结符</translation>
    </message>
    <message>
      <source>not built yet</source>
      <translation>尚未构造</translation>
    </message>
    <message>
      <source>note</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>空白</translation>
    </message>
    <message>
      <source>nullable</source>
      <translation>可空</translation>
    </message>
    <message>
      <source>one character a symbol</source>
      <translation>按字符切分</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>%1 之一</translation>
    </message>
    <message>
      <source>one rule a line</source>
      <translation>每行一条产生式</translation>
    </message>
    <message>
      <source>one word a symbol</source>
      <translation>按单词切分</translation>
    </message>
    <message>
      <source>or</source>
      <translation>或</translation>
    </message>
    <message>
      <source>outer calls: %1</source>
      <translation>外层调用：%1</translation>
    </message>
    <message>
      <source>parse: %1 ms, steps: %2</source>
      <translation>分析：%1 毫秒，%2 步</translation>
    </message>
    <message>
      <source>phase</source>
      <translation>阶段</translation>
    </message>
    <message>
      <source>phrases</source>
      <translation>短语</translation>
    </message>
    <message>
      <source>plain rules</source>
      <translation>普通记法</translation>
    </message>
    <message>
      <source>pop %1</source>
      <translation>弹出 %1</translation>
    </message>
    <message>
      <source>precedence</source>
      <translation>优先级</translation>
    </message>
    <message>
      <source>prime phrase on top</source>
      <translation>栈顶是素短语</translation>
    </message>
    <message>
      <source>prime phrases</source>
      <translation>素短语</translation>
    </message>
    <message>
      <source>production</source>
      <translation>产生式</translation>
    </message>
    <message>
      <source>push %1</source>
      <translation>压入 %1</translation>
    </message>
    <message>
      <source>reading</source>
      <translation>读入</translation>
    </message>
    <message>
      <source>reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>recursive descent</source>
      <translation>递归下降</translation>
    </message>
    <message>
      <source>reduce</source>
      <translation>归约</translation>
    </message>
    <message>
      <source>reduce %1 by %2</source>
      <translation>用 %2 归约 %1</translation>
    </message>
    <message>
      <source>reduce/reduce</source>
      <translation>归约-归约</translation>
    </message>
    <message>
      <source>reject</source>
      <translation>拒绝</translation>
    </message>
    <message>
      <source>relation</source>
      <translation>优先关系</translation>
    </message>
    <message>
      <source>remaining input</source>
      <translation>剩余输入串</translation>
    </message>
    <message>
      <source>replace %1 by %2</source>
      <translation>将 %1 替换为 %2</translation>
    </message>
    <message>
      <source>result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>return to step %1</source>
      <translation>回溯到第 %1 步</translation>
    </message>
    <message>
      <source>right</source>
      <translation>正确</translation>
    </message>
    <message>
      <source>rightmost</source>
      <translation>最右推导</translation>
    </message>
    <message>
      <source>round</source>
      <translation>轮次</translation>
    </message>
    <message>
      <source>rounds: 1 (each set is visited once, in order of dependence)</source>
      <translation>轮数：1（按依赖关系的顺序，每个集合只计算一次）</translation>
    </message>
    <message>
      <source>row %1</source>
      <translation>行 %1</translation>
    </message>
    <message>
      <source>row %1, column %2</source>
      <translation>行 %1，列 %2</translation>
    </message>
    <message>
      <source>rules: %1, nonterminals: %2, terminals: %3</source>
      <translation>产生式：%1，非终结符：%2，终结符：%3</translation>
    </message>
    <message>
      <source>scan: %1 ms, tokens: %2</source>
      <translation>词法分析：%1 ms，单词数：%2</translation>
    </message>
    <message>
      <source>sentence</source>
      <translation>输入串</translation>
    </message>
    <message>
      <source>sentential form</source>
      <translation>句型</translation>
    </message>
    <message>
      <source>sentential form, up to the first error</source>
      <translation>句型（到第一个错误为止）</translation>
    </message>
    <message>
      <source>set</source>
      <translation>集合</translation>
    </message>
    <message>
      <source>sets</source>
      <translation>集合</translation>
    </message>
    <message>
      <source>shift</source>
      <translation>移进</translation>
    </message>
    <message>
      <source>shift %1</source>
      <translation>移进 %1</translation>
    </message>
    <message>
      <source>shift/reduce</source>
      <translation>移进-归约</translation>
    </message>
    <message>
      <source>simple phrases</source>
      <translation>直接短语</translation>
    </message>
    <message>
      <source>size</source>
      <translation>规模</translation>
    </message>
    <message>
      <source>skip %1</source>
      <translation>跳过 %1</translation>
    </message>
    <message>
      <source>skipped line %1</source>
      <translation>跳过第 %1 行</translation>
    </message>
    <message>
      <source>stack</source>
      <translation>分析栈</translation>
    </message>
    <message>
      <source>start %1</source>
      <translation>开始符号 %1</translation>
    </message>
    <message>
      <source>start symbol</source>
      <translation>开始符号</translation>
    </message>
    <message>
      <source>state</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>state %1</source>
      <translation>状态 %1</translation>
    </message>
    <message>
      <source>states</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>states: %1, items: %2</source>
      <translation>状态：%1，项目：%2</translation>
    </message>
    <message>
      <source>step</source>
      <translation>步骤</translation>
    </message>
    <message>
      <source>step %1</source>
      <translation>第 %1 步</translation>
    </message>
    <message>
      <source>steps</source>
      <translation>步数</translation>
    </message>
    <message>
      <source>stop: the parser would loop</source>
      <translation>停止：分析器将陷入循环</translation>
    </message>
    <message>
      <source>stopped at the state budget</source>
      <translation>达到状态数上限而停止</translation>
    </message>
    <message>
      <source>string</source>
      <translation>符号串</translation>
    </message>
    <message>
      <source>symbol</source>
      <translation>符号</translation>
    </message>
    <message>
      <source>symbols</source>
      <translation>符号</translation>
    </message>
    <message>
      <source>symbols on the stack: %1</source>
      <translation>栈中符号：%1</translation>
    </message>
    <message>
      <source>table-driven</source>
      <translation>表驱动</translation>
    </message>
    <message>
      <source>text</source>
      <comment>of a token</comment>
      <translation>单词</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>结束</translation>
    </message>
    <message>
      <source>the first grammar only</source>
      <translation>只读第一个文法</translation>
    </message>
    <message>
      <source>the first terminal of %1</source>
      <translation>%1 的第一个终结符</translation>
    </message>
    <message>
      <source>the last terminal of %1</source>
      <translation>%1 的最后一个终结符</translation>
    </message>
    <message>
      <source>the next token</source>
      <translation>当前输入符号</translation>
    </message>
    <message>
      <source>there is no such escape, and no back-reference</source>
      <translation>没有这种转义，也不支持反向引用</translation>
    </message>
    <message>
      <source>there is no such group; a pattern cannot look ahead or behind</source>
      <translation>没有这种分组；模式不支持前瞻和后顾</translation>
    </message>
    <message>
      <source>there is no such range or class of characters</source>
      <translation>没有这样的字符范围或字符类</translation>
    </message>
    <message>
      <source>this is not expected there</source>
      <translation>此处不应出现这些字符</translation>
    </message>
    <message>
      <source>token</source>
      <comment>of a program</comment>
      <translation>单词种别</translation>
    </message>
    <message>
      <source>transitions</source>
      <translation>转移</translation>
    </message>
    <message>
      <source>try %1</source>
      <translation>试探 %1</translation>
    </message>
    <message>
      <source>unfinished</source>
      <comment>a parse tree</comment>
      <translation>未完成</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>未知</translation>
    </message>
    <message>
      <source>whole set</source>
      <translation>整个集合</translation>
    </message>
    <message>
      <source>with no other condition</source>
      <translation>无其他条件</translation>
    </message>
    <message>
      <source>with tree</source>
      <translation>与语法树</translation>
    </message>
    <message>
      <source>write</source>
      <translation>写法</translation>
    </message>
    <message>
      <source>write %1 after %2</source>
      <translation>在 %2 后面写上 %1</translation>
    </message>
    <message>
      <source>wrong</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>ε written %1</source>
      <translation>ε 写作 %1</translation>
    </message>
    <message>
      <source>“%1” and the words after it were read as symbols. A comment after a rule starts with //.</source>
      <translation>“%1”及其后的词被识别为符号。产生式之后的注释应以 // 开头。</translation>
    </message>
    <message>
      <source>“%1” cannot be a left side. Use a name, such as S or &lt;expression&gt;.</source>
      <translation>“%1”不能作左部。请使用名称，如 S 或 &lt;表达式&gt;。</translation>
    </message>
    <message>
      <source>“%1” cannot be honoured without running code. A %pattern or %skip in the grammar can stand in for it.</source>
      <translation>“%1”要执行代码才能生效，已略去。可以在文法中写 %pattern 或 %skip 代替它。</translation>
    </message>
    <message>
      <source>“%1” cannot be the end marker, since the grammar uses it for something else.</source>
      <translation>“%1”在文法中另有用途，不能作结束符。</translation>
    </message>
    <message>
      <source>“%1” contains itself. It is followed to a depth of %2.</source>
      <translation>“%1”是递归定义的，最多展开 %2 层。</translation>
    </message>
    <message>
      <source>“%1” ends every rule, so it was not read as a terminal there. If it is one, put it in quotes.</source>
      <translation>每条产生式都以“%1”结尾，所以没有把末尾的这个符号当作终结符。如果它是终结符，请加引号。</translation>
    </message>
    <message>
      <source>“%1” found nothing to change.</source>
      <translation>“%1”没有改变文法。</translation>
    </message>
    <message>
      <source>“%1” has no rule, so it was read as a terminal.</source>
      <translation>“%1”没有产生式，因此被识别为终结符。</translation>
    </message>
    <message>
      <source>“%1” has no rule, so it was read as a terminal. Did you mean “%2”?</source>
      <translation>“%1”没有产生式，因此被识别为终结符。是否想写“%2”？</translation>
    </message>
    <message>
      <source>“%1” has the wrong number of arguments. It takes %2.</source>
      <translation>“%1”的参数个数不对，应为 %2 个。</translation>
    </message>
    <message>
      <source>“%1” is a full-width character and matches no token; the plain one is “%2”</source>
      <translation>“%1”是全角字符，不能构成单词；对应的半角字符是“%2”</translation>
    </message>
    <message>
      <source>“%1” is a terminal here, but ε where it stands alone. Put it in quotes wherever it is a terminal.</source>
      <translation>“%1”在此处是终结符，单独出现时却表示 ε。用作终结符时请加引号。</translation>
    </message>
    <message>
      <source>“%1” is declared as a terminal, but has a rule.</source>
      <translation>“%1”被声明为终结符，却有产生式。</translation>
    </message>
    <message>
      <source>“%1” is listed, but the rules do not use it that way.</source>
      <translation>符号列表中有“%1”，但它在产生式中的用法与列表不符。</translation>
    </message>
    <message>
      <source>“%1” is never closed</source>
      <translation>“%1”没有闭合</translation>
    </message>
    <message>
      <source>“%1” is never closed, so the rest of the program is skipped.</source>
      <translation>“%1”没有闭合，程序的其余部分已被跳过。</translation>
    </message>
    <message>
      <source>“%1” is no symbol of the grammar. It was read as %2.</source>
      <translation>“%1”不是文法中的符号，已当作 %2 批改。</translation>
    </message>
    <message>
      <source>“%1” is no terminal of the grammar, so its pattern is not used.</source>
      <translation>“%1”不是文法的终结符，它的模式不起作用。</translation>
    </message>
    <message>
      <source>“%1” is not defined here, so the rule that uses it was left out.</source>
      <translation>“%1”在这里没有定义，用到它的规则已略去。</translation>
    </message>
    <message>
      <source>“%1” is not expected here.</source>
      <translation>此处不应出现“%1”。</translation>
    </message>
    <message>
      <source>“%1” is the token %2, which no rule has</source>
      <translation>“%1”被识别为 %2，但没有产生式用到它</translation>
    </message>
    <message>
      <source>“%1” is unfinished, at %2 of %3. Starting another exercise discards it.</source>
      <translation>“%1”尚未完成，进度为 %2/%3。开始其他练习会将它丢弃。</translation>
    </message>
    <message>
      <source>“%1” is unfinished. Discard your answers and start another exercise?</source>
      <translation>“%1”还没有做完。要放弃已有的作答，开始另一个练习吗？</translation>
    </message>
    <message>
      <source>“%1” is used in the rules, but is not listed.</source>
      <translation>产生式用到了“%1”，但列表中没有它。</translation>
    </message>
    <message>
      <source>“%1” matches no token</source>
      <translation>“%1”不是合法的单词</translation>
    </message>
    <message>
      <source>“%1” stands for the end of the input, but more can follow it here. It was read as an ordinary terminal.</source>
      <translation>“%1”表示输入结束，但这里它后面还可能有别的符号，因此按普通终结符处理。</translation>
    </message>
    <message>
      <source>“%1” was read as a comment. If it belongs to the rule, put the slashes in quotes.</source>
      <translation>“%1”被识别为注释。如果它是产生式的一部分，请给斜杠加上引号。</translation>
    </message>
    <message>
      <source>“%1” was read as a sentence to parse.</source>
      <translation>“%1”被识别为待分析的输入串。</translation>
    </message>
    <message>
      <source>“%1” was read as a terminal, since it does not end every rule.</source>
      <translation>并非每条产生式都以“%1”结尾，因此它被识别为终结符。</translation>
    </message>
    <message>
      <source>“%1” was read as a terminal. For an empty alternative, write ε.</source>
      <translation>“%1”被识别为终结符。空候选式请写 ε。</translation>
    </message>
    <message>
      <source>“%1” was read as a terminal. If it means the empty string, write ε or choose it as ε.</source>
      <translation>“%1”被识别为终结符。若它表示空串，请写 ε，或将它选为 ε 的写法。</translation>
    </message>
    <message>
      <source>“%1” was read as an alternative, since the line above ends with a bar. If that bar means ε, write ε after it.</source>
      <translation>上一行以竖线结尾，所以把“%1”识别为候选式。如果竖线后面本应是 ε，请把 ε 写出来。</translation>
    </message>
    <message>
      <source>“%1” was read as one symbol per character. If it is one terminal, put it in quotes or read symbols as words.</source>
      <translation>已把“%1”的每个字符识别为一个符号。如果它是一个终结符，请加引号，或改为按单词切分。</translation>
    </message>
    <message>
      <source>“%1” was read as one terminal. If it is several symbols, put spaces between them or read symbols as characters.</source>
      <translation>“%1”被识别为一个终结符。若是多个符号，请用空格隔开，或按字符切分符号。</translation>
    </message>
    <message>
      <source>“%1” was read as one terminal. To split it, read symbols as characters.</source>
      <translation>“%1”被识别为一个终结符。若要拆开，请按字符切分符号。</translation>
    </message>
    <message>
      <source>“%1” was read as the end marker, and left out of the rule.</source>
      <translation>“%1”被识别为结束符，未计入产生式。</translation>
    </message>
    <message>
      <source>“%1” was read as the start symbol.</source>
      <translation>“%1”被识别为开始符号。</translation>
    </message>
    <message>
      <source>“%1” was read as ε, and “%2” as a terminal. If that is wrong, choose what stands for ε.</source>
      <translation>“%1”被识别为 ε，“%2”被识别为终结符。若不对，请选择表示 ε 的写法。</translation>
    </message>
    <message>
      <source>“%1” was read as ε. If it is a terminal, put it in quotes.</source>
      <translation>“%1”被识别为 ε。若是终结符，请加引号。</translation>
    </message>
    <message>
      <source>“%1” was read as “%2”. If it is one terminal, put it in quotes.</source>
      <translation>“%1”被识别为“%2”。若是一个终结符，请加引号。</translation>
    </message>
    <message>
      <source>… (left out here: %1)</source>
      <translation>…（此处略去 %1 项）</translation>
    </message>
    <message>
      <source>… (the export has it all)</source>
      <translation>…（导出后可见全部）</translation>
    </message>
    <message>
      <source>… and %1 more</source>
      <translation>…另有 %1 项</translation>
    </message>
  </context>
</TS>
