from tairyoku.cli import main

main()
