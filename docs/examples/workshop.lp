\ How many of each piece should a workshop make this week?
Maximize
 profit: 45 chairs + 80 tables + 60 shelves
Subject To
 wood:   5 chairs + 20 tables + 9 shelves <= 410
 labour: 10 chairs + 15 tables + 13 shelves <= 455
 sets:   chairs - 2 tables >= 0
Bounds
 shelves <= 12
General
 chairs tables shelves
End
