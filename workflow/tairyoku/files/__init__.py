"""The one reader for users' text files and workbooks."""
