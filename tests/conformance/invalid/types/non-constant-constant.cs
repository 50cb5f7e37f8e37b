const int Count = Environment.ProcessorCount;
