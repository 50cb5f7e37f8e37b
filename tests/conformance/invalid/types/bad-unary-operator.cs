var no = !1;
