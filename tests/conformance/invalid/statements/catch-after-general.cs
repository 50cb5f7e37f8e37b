try { }
catch { }
catch (Exception) { }
