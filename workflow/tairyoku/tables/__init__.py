"""Result tables, and the one Parquet reader and writer."""
