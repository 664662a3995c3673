%{ int n; %}
%token <v> NUM 258 "number"
%left '+' '\n'
%%
sum: sum[a] '+' { n++; } NUM { puts("}"); } | "number" %prec '+' | %empty ;
%%
int main() {}
