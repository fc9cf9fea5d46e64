letters: [àèéìòùÀÈÉ]
