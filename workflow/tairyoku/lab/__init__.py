"""Test evaluation: record, envelope, fit, statistics and rating."""
