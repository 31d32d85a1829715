"""The report: one web page that gives a certificate's verdict and explains its proof."""
