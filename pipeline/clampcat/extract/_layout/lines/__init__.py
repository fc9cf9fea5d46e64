"""Step 1: words to lines and phrases, with the rules looked up by place and paragraphs set aside."""
