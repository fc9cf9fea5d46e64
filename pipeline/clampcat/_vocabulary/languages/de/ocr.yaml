letters: [äöüÄÖÜß]
