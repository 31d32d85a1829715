"""The audit report: one web page about a certificate."""
