"""The live page of `tairyoku serve`. It reads the project and writes nothing; only its run button does."""
