max 3x + 5y
x <= 4
2y <= 12
3x + 2y <= 18
x, y >= 0
