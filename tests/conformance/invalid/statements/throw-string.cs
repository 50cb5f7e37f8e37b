throw "failed";
