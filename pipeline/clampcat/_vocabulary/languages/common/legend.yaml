# Words in the definition of a symbol, matched on folded text.
#   aside       starts a remark, whose words do not say what the symbol is: "torque at the given tightening torque"
#   index       after one letter, makes a symbol of what looks like a word: Lges
#   partial     makes a width or length less than the whole
#   whole_part  makes it that of the whole part
index:
  - 'max|min|tot|ges|red|res'
aside:
  - '[(,;]'
